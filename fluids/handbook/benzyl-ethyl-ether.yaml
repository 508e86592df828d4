name: benzyl-ethyl-ether
aliases: [ethoxymethylbenzene]
formula: C9H12O
cas: 539-30-0
molar_mass: 136.191 g/mol
Tc: 662 K
Pc: 31.1314 bar
Zc: 0.25
omega: 0.43367
T_triple: 275.65 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
