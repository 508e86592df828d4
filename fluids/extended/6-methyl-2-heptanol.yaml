name: 6-methyl-2-heptanol
formula: C8H18O
cas: 4730-22-7
molar_mass: 130.2279 g/mol
Tc: 624 K
Pc: 26.6331 bar
Zc: 0.2546
omega: 0.53745
T_triple: 168.15 K
cp_ideal:
  formula: R*(-0.295509 + 0.0973797*T - 5.39061e-05*T^2 + 1.11613e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
