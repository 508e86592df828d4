name: methyldichlorosilane
aliases: [dichloro(methyl)silane]
formula: CH4Cl2Si
cas: 75-54-7
molar_mass: 115.034 g/mol
Tc: 483 K
Pc: 39.639 bar
Zc: 0.2853
omega: 0.27728
T_triple: 182.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
