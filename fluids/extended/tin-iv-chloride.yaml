name: tin(iv)-chloride
aliases: [tin tetrachloride]
formula: Cl4Sn
cas: 7646-78-8
molar_mass: 260.522 g/mol
Tc: 591.85 K
Pc: 37.44 bar
Zc: 0.2663
omega: 0.26108
T_triple: 239.08 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
