name: 2-methylbutanoic-acid
formula: C5H10O2
cas: 116-53-0
molar_mass: 102.1317 g/mol
Tc: 643 K
Pc: 38.8646 bar
Zc: 0.2522
omega: 0.58905
T_triple: 193 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
