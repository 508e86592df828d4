name: methylisopropyl-ketone
aliases: [3-methyl-2-butanone, 3-methylbutan-2-one]
formula: C5H10O
cas: 563-80-4
molar_mass: 86.1323 g/mol
Tc: 553.4 K
Pc: 37.9231 bar
Zc: 0.2555
omega: 0.31997
T_triple: 180.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
