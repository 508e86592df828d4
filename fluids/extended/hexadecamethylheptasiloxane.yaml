name: hexadecamethylheptasiloxane
formula: C16H48O6Si7
cas: 541-01-5
molar_mass: 533.1472 g/mol
Tc: 671.8 K
Pc: 6.77 bar
Zc: 0.2404
omega: 0.87319
T_triple: 195.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
