name: tetraethylsilane
formula: C8H20Si
cas: 631-36-7
molar_mass: 144.3299 g/mol
Tc: 606 K
Pc: 23.0574 bar
Zc: 0.2617
omega: 0.38298
T_triple: 190.6 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
