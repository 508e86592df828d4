name: propionic-acid
aliases: [propanoic acid]
formula: C3H6O2
cas: 79-09-4
molar_mass: 74.08 g/mol
Tc: 600.85 K
Pc: 46.17 bar
Zc: 0.2153
omega: 0.5763
T_triple: 252.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
