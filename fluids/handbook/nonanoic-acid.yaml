name: nonanoic-acid
formula: C9H18O2
cas: 112-05-0
molar_mass: 158.238 g/mol
Tc: 710.7 K
Pc: 25.0238 bar
Zc: 0.2473
omega: 0.77034
T_triple: 285.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
