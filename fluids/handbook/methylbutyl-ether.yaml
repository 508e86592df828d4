name: methylbutyl-ether
aliases: [1-methoxybutane]
formula: C5H12O
cas: 628-28-4
molar_mass: 88.14818 g/mol
Tc: 512.74 K
Pc: 33.7718 bar
Zc: 0.2606
omega: 0.3138
T_triple: 157.48 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
