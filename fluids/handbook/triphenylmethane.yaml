name: triphenylmethane
formula: C19H16
cas: 519-73-3
molar_mass: 244.34 g/mol
Tc: 865 K
Pc: 22 bar
Zc: 0.23
omega: 0.57389
T_triple: 365.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
