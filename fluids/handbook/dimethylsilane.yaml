name: dimethylsilane
formula: C2H8Si
cas: 1111-74-6
molar_mass: 60.17042 g/mol
Tc: 402 K
Pc: 35.6078 bar
Zc: 0.2748
omega: 0.13005
T_triple: 122.93 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
