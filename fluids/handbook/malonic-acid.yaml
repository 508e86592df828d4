name: malonic-acid
aliases: [propanedioic acid]
formula: C3H4O4
cas: 141-82-2
molar_mass: 104.0615 g/mol
Tc: 805 K
Pc: 56.5213 bar
Zc: 0.2175
omega: 0.94274
T_triple: 407.95 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
