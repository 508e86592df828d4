name: dichlorovinylmethylsilane
aliases: [dichloromethylvinylsilane]
formula: C3H6Cl2Si
cas: 124-70-9
molar_mass: 141.0712 g/mol
Tc: 544.1 K
Pc: 29.4 bar
Zc: 0.2535
omega: 0.29525
T_min: 217.64 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
