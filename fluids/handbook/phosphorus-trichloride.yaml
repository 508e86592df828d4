name: phosphorus-trichloride
aliases: [tris(chloranyl)phosphane]
formula: Cl3P
cas: 7719-12-2
molar_mass: 137.33 g/mol
Tc: 563.15 K
Pc: 56.7 bar
Zc: 0.315
omega: 0.21972
T_triple: 181.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
