name: heptanoic-acid
formula: C7H14O2
cas: 111-14-8
molar_mass: 130.1849 g/mol
Tc: 677.3 K
Pc: 30.3933 bar
Zc: 0.2515
omega: 0.75584
T_triple: 265.83 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
