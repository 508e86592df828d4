name: antimony(iii)-chloride
aliases: [antimony trichloride]
formula: Cl3Sb
cas: 10025-91-9
molar_mass: 228.119 g/mol
Tc: 794 K
Pc: 48.2 bar
Zc: 0.2203
omega: 0.17343
T_triple: 346.55 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
