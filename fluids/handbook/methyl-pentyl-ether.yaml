name: methyl-pentyl-ether
aliases: [amyl methyl ether, 1-methoxypentane]
formula: C6H14O
cas: 628-80-8
molar_mass: 102.1748 g/mol
Tc: 546.49 K
Pc: 30.412 bar
Zc: 0.2543
omega: 0.34409
T_triple: 176 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
