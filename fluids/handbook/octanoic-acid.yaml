name: octanoic-acid
formula: C8H16O2
cas: 124-07-2
molar_mass: 144.2114 g/mol
Tc: 694.26 K
Pc: 27.6136 bar
Zc: 0.2498
omega: 0.76786
T_triple: 289.65 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
