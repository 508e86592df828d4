name: o-terphenyl
aliases: ['1,2-diphenylbenzene']
formula: C18H14
cas: 84-15-1
molar_mass: 230.3038 g/mol
Tc: 857 K
Pc: 29.736 bar
Zc: 0.304
omega: 0.54888
T_triple: 329.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
