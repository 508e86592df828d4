name: methyl-salicylate
formula: C8H8O3
cas: 119-36-8
molar_mass: 152.1473 g/mol
Tc: 709.1666 K
Pc: 36.6069 bar
Zc: 0.2564
omega: 0.53409
T_triple: 264.65 K
cp_ideal:
  formula: R*(-2.62194 + 0.0943801*T - 7.26878e-05*T^2 + 2.23105e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
