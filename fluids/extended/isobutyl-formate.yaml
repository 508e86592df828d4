name: isobutyl-formate
formula: C5H10O2
cas: 542-55-2
molar_mass: 102.1317 g/mol
Tc: 551.3796 K
Pc: 39.8545 bar
Zc: 0.2811
omega: 0.41007
T_triple: 177.65 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
