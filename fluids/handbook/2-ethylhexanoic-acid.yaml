name: 2-ethylhexanoic-acid
formula: C8H16O2
cas: 149-57-5
molar_mass: 144.2114 g/mol
Tc: 674.6 K
Pc: 27.8815 bar
Zc: 0.2623
omega: 0.80825
T_triple: 235 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
