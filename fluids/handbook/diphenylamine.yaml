name: diphenylamine
aliases: [n-phenylaniline]
formula: C12H11N
cas: 122-39-4
molar_mass: 169.23 g/mol
Tc: 817 K
Pc: 31.8 bar
Zc: 0.2523
omega: 0.52999
T_triple: 326.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
