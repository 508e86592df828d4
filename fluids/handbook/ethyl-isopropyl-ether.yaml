name: ethyl-isopropyl-ether
aliases: [2-ethoxypropane]
formula: C5H12O
cas: 625-54-7
molar_mass: 88.14818 g/mol
Tc: 489 K
Pc: 34.1448 bar
Zc: 0.2763
omega: 0.3062
T_triple: 140 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
