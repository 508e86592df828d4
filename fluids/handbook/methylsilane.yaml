name: methylsilane
formula: CH6Si
cas: 992-94-9
molar_mass: 46.14384 g/mol
Tc: 352.5 K
Pc: 47.0179 bar
Zc: 0.3289
omega: 0.13161
T_triple: 116.34 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
