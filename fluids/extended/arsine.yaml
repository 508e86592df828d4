name: arsine
formula: AsH3
cas: 7784-42-1
molar_mass: 77.94542 g/mol
Tc: 373 K
Pc: 65.5 bar
Zc: 0.2792
omega: 0.01032
T_triple: 157.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
