name: 1,1-dimethoxyethane
formula: C4H10O2
cas: 534-15-6
molar_mass: 90.121 g/mol
Tc: 507.8 K
Pc: 37.7327 bar
Zc: 0.266
omega: 0.32771
T_triple: 159.95 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
