name: 2,3,3-trimethyl-1-butene
formula: C7H14
cas: 594-56-9
molar_mass: 98.18606 g/mol
Tc: 533.1 K
Pc: 33.3797 bar
Zc: 0.2849
omega: 0.24827
T_triple: 162.15 K
cp_ideal:
  formula: R*(-3.68394 + 0.0931606*T - 6.66309e-05*T^2 + 1.96284e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
