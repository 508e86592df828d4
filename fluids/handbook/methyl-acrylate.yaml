name: methyl-acrylate
aliases: [methyl prop-2-enoate]
formula: C4H6O2
cas: 96-33-3
molar_mass: 86.08924 g/mol
Tc: 536 K
Pc: 42.7674 bar
Zc: 0.2591
omega: 0.34502
T_triple: 196.32 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
