name: propenylcyclohexene
formula: C9H14
cas: 13511-13-2
molar_mass: 122.2075 g/mol
Tc: 636 K
Pc: 31.301 bar
Zc: 0.2587
omega: 0.34338
T_triple: 199 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
