name: vinyltrichlorosilane
aliases: [trichloro(ethenyl)silane]
formula: C2H3Cl3Si
cas: 75-94-5
molar_mass: 161.4897 g/mol
Tc: 543.15 K
Pc: 30.5764 bar
Zc: 0.2762
omega: 0.28121
T_triple: 178.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
