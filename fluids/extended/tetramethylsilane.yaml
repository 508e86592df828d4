name: tetramethylsilane
formula: C4H12Si
cas: 75-76-3
molar_mass: 88.22358 g/mol
Tc: 448.9154 K
Pc: 28.2027 bar
Zc: 0.2722
omega: 0.24207
T_triple: 174.087 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
