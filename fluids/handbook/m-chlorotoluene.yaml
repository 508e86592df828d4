name: m-chlorotoluene
aliases: [3-chlorotoluene, 1-chloranyl-3-methyl-benzene]
formula: C7H7Cl
cas: 108-41-8
molar_mass: 126.59 g/mol
Tc: 660.75 K
Pc: 39.54 bar
Zc: 0.2626
omega: 0.31483
T_triple: 225.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
