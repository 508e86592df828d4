name: methylisobutyl-ether
aliases: [1-methoxy-2-methyl-propane]
formula: C5H12O
cas: 625-44-5
molar_mass: 88.14818 g/mol
Tc: 497 K
Pc: 34.1571 bar
Zc: 0.272
omega: 0.30851
T_triple: 150 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
