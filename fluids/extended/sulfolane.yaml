name: sulfolane
aliases: [sulpholane]
formula: C4H8O2S
cas: 126-33-0
molar_mass: 120.1701 g/mol
Tc: 853 K
Pc: 50.3 bar
Zc: 0.2372
omega: 0.38325
T_triple: 301.6 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
