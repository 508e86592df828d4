name: m-nitrotoluene
aliases: [3-nitrotoluene, 1-methyl-3-nitro-benzene]
formula: C7H7NO2
cas: 99-08-1
molar_mass: 137.14 g/mol
Tc: 734.05 K
Pc: 38 bar
Zc: 0.2746
omega: 0.49547
T_triple: 289.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
