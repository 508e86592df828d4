name: nitrogen-trifluoride
formula: F3N
cas: 7783-54-2
molar_mass: 71.00191 g/mol
Tc: 234 K
Pc: 45.0026 bar
Zc: 0.2745
omega: 0.12382
T_triple: 66.46 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
