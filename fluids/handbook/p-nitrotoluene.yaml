name: p-nitrotoluene
aliases: [4-nitrotoluene, 1-methyl-4-nitro-benzene]
formula: C7H7NO2
cas: 99-99-0
molar_mass: 137.14 g/mol
Tc: 743.05 K
Pc: 32.07 bar
Zc: 0.2289
omega: 0.42136
T_triple: 324.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
