name: dimethylformamide
aliases: [DMF, 'n,n-dimethylformamide', 'n,n-dimethylmethanamide']
formula: C3H7NO
cas: 68-12-2
molar_mass: 73.09378 g/mol
Tc: 649.6 K
Pc: 43.6525 bar
Zc: 0.2117
omega: 0.3123
T_triple: 212.72 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
