name: propyl-formate
aliases: [propyl methanoate]
formula: C4H8O2
cas: 110-74-7
molar_mass: 88.11 g/mol
Tc: 538 K
Pc: 40.2 bar
Zc: 0.2563
omega: 0.3088
T_triple: 180.25 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
