name: n,n-diethylformamide
formula: C5H11NO
cas: 617-84-5
molar_mass: 101.1469 g/mol
Tc: 672 K
Pc: 44.5093 bar
Zc: 0.27
omega: 0.38862
T_min: 268.8 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
