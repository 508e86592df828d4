name: dichlorodiethylsilane
formula: C4H10Cl2Si
cas: 1719-53-5
molar_mass: 157.1137 g/mol
Tc: 595.75 K
Pc: 30.6 bar
Zc: 0.271
omega: 0.32579
T_triple: 176.65 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
