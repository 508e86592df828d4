name: perfluorooctane
formula: C8F18
cas: 307-34-6
molar_mass: 438.0569 g/mol
Tc: 501.6517 K
Pc: 15.8713 bar
Zc: 0.2649
omega: 0.59016
T_triple: 254.2 K
cp_ideal:
  formula: R*(-0.28869 + 45.5305*einstein(400/T) + 27.1564*einstein(1550/T) + 0.982037*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
