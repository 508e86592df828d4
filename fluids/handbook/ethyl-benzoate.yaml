name: ethyl-benzoate
formula: C9H10O2
cas: 93-89-0
molar_mass: 150.1745 g/mol
Tc: 698 K
Pc: 32.0256 bar
Zc: 0.2698
omega: 0.48013
T_triple: 238.45 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
