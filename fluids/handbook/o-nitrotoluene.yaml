name: o-nitrotoluene
aliases: [2-nitrotoluene, 1-methyl-2-nitro-benzene]
formula: C7H7NO2
cas: 88-72-2
molar_mass: 137.14 g/mol
Tc: 720.05 K
Pc: 38 bar
Zc: 0.2799
omega: 0.47959
T_triple: 269.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
