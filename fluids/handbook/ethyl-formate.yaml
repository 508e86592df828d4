name: ethyl-formate
aliases: [ethyl methanoate]
formula: C3H6O2
cas: 109-94-4
molar_mass: 74.08 g/mol
Tc: 508.45 K
Pc: 47.4 bar
Zc: 0.2564
omega: 0.27639
T_triple: 193.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
