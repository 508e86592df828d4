name: valeric-acid
aliases: [pentanoic acid]
formula: C5H10O2
cas: 109-52-4
molar_mass: 102.1317 g/mol
Tc: 639.16 K
Pc: 35.8898 bar
Zc: 0.2357
omega: 0.70051
T_triple: 239.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
