name: 2-heptanol
aliases: [heptan-2-ol]
formula: C7H16O
cas: 543-49-7
molar_mass: 116.2013 g/mol
Tc: 608.3 K
Pc: 30.0559 bar
Zc: 0.2657
omega: 0.56329
T_triple: 230 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
