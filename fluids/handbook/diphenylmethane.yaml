name: diphenylmethane
formula: C13H12
cas: 101-81-5
molar_mass: 168.24 g/mol
Tc: 760 K
Pc: 27.1 bar
Zc: 0.2413
omega: 0.48207
T_triple: 298.45 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
