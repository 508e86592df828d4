name: 1,2-dimethoxypropane
formula: C5H12O2
cas: 7778-85-0
molar_mass: 104.1476 g/mol
Tc: 543 K
Pc: 34.472 bar
Zc: 0.2675
omega: 0.35237
T_triple: 226.1 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
