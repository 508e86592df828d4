name: nitrobenzene
formula: C6H5NO2
cas: 98-95-3
molar_mass: 123.11 g/mol
Tc: 719.05 K
Pc: 44 bar
Zc: 0.2567
omega: 0.4496
T_triple: 278.95 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
