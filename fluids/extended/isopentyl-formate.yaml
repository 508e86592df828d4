name: isopentyl-formate
formula: C6H12O2
cas: 110-45-2
molar_mass: 116.1583 g/mol
Tc: 577.7845 K
Pc: 33.7485 bar
Zc: 0.2706
omega: 0.42826
T_triple: 179.65 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
