name: dichlorodimethylsilane
formula: C2H6Cl2Si
cas: 75-78-5
molar_mass: 129.0605 g/mol
Tc: 520.31 K
Pc: 34.8008 bar
Zc: 0.2714
omega: 0.27177
T_triple: 257.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
