name: benzophenone
aliases: [diphenylmethanone]
formula: C13H10O
cas: 119-61-9
molar_mass: 182.22 g/mol
Tc: 830.05 K
Pc: 33.52 bar
Zc: 0.2757
omega: 0.4996
T_triple: 321.45 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
