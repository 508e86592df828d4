name: diphenyl-ether
aliases: [diphenyl oxide, phenoxybenzene]
formula: C12H10O
cas: 101-84-8
molar_mass: 170.2072 g/mol
Tc: 766.8 K
Pc: 30.971 bar
Zc: 0.2443
omega: 0.44129
T_triple: 300.03 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
