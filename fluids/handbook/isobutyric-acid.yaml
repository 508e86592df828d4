name: isobutyric-acid
aliases: [2-methylpropanoic acid]
formula: C4H8O2
cas: 79-31-2
molar_mass: 88.10512 g/mol
Tc: 605 K
Pc: 36.8335 bar
Zc: 0.2128
omega: 0.61209
T_triple: 227.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
