name: phosphine
aliases: [phosphine (ph3)]
formula: H3P
cas: 7803-51-2
molar_mass: 33.99758 g/mol
Tc: 324.75 K
Pc: 65.4 bar
Zc: 0.2975
omega: 0.02968
T_triple: 139.35 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
