name: 2-ethylbutanoic-acid
formula: C6H12O2
cas: 88-09-5
molar_mass: 116.1583 g/mol
Tc: 655 K
Pc: 34.032 bar
Zc: 0.2431
omega: 0.63171
T_triple: 258.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
