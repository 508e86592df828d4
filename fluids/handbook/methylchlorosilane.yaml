name: methylchlorosilane
formula: CH5ClSi
cas: 993-00-0
molar_mass: 80.5889 g/mol
Tc: 442 K
Pc: 41.6981 bar
Zc: 0.2791
omega: 0.22518
T_triple: 139.05 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
