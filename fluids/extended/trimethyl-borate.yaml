name: trimethyl-borate
formula: C3H9BO3
cas: 121-43-7
molar_mass: 103.9128 g/mol
Tc: 501.7 K
Pc: 35.87 bar
Zc: 0.2692
omega: 0.41679
T_triple: 243.85 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
