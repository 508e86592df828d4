name: anisole
aliases: [methoxybenzene]
formula: C7H8O
cas: 100-66-3
molar_mass: 108.1378 g/mol
Tc: 645.6 K
Pc: 42.7314 bar
Zc: 0.2683
omega: 0.35253
T_triple: 235.65 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
