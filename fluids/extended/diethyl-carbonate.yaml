name: diethyl-carbonate
aliases: [DEC]
formula: C5H10O3
cas: 105-58-8
molar_mass: 118.1311 g/mol
Tc: 576 K
Pc: 33.7071 bar
Zc: 0.2578
omega: 0.47577
T_triple: 230.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
