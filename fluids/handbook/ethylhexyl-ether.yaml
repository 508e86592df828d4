name: ethylhexyl-ether
aliases: [1-ethoxyhexane]
formula: C8H18O
cas: 5756-43-4
molar_mass: 130.2279 g/mol
Tc: 583 K
Pc: 24.6022 bar
Zc: 0.2472
omega: 0.49442
T_triple: 180 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
