name: 3-methylbutanal
formula: C5H10O
cas: 590-86-3
molar_mass: 86.1323 g/mol
Tc: 560 K
Pc: 42.621 bar
Zc: 0.2783
omega: 0.29865
T_triple: 222.15 K
cp_ideal:
  formula: R*(0.969515 + 0.0552339*T - 2.93946e-05*T^2 + 5.49645e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
