name: propionic-anhydride
aliases: [propanoyl propanoate]
formula: C6H10O3
cas: 123-62-6
molar_mass: 130.14 g/mol
Tc: 623 K
Pc: 32.7 bar
Zc: 0.2497
omega: 0.55998
T_triple: 228.05 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
