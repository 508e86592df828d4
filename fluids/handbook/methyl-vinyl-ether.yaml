name: methyl-vinyl-ether
aliases: [methoxyethene]
formula: C3H6O
cas: 107-25-5
molar_mass: 58.07914 g/mol
Tc: 437 K
Pc: 45.8315 bar
Zc: 0.2649
omega: 0.23341
T_triple: 151.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
