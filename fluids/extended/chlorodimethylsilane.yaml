name: chlorodimethylsilane
formula: C2H7ClSi
cas: 1066-35-9
molar_mass: 94.61548 g/mol
Tc: 472 K
Pc: 36.2 bar
Zc: 0.2691
omega: 0.25548
T_triple: 162.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
