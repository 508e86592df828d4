name: di-isopropyl-ketone
aliases: ['2,4-dimethyl-3-pentanone', '2,4-dimethylpentan-3-one']
formula: C7H14O
cas: 565-80-0
molar_mass: 114.1855 g/mol
Tc: 576 K
Pc: 30.1708 bar
Zc: 0.2621
omega: 0.40401
T_triple: 204.81 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
