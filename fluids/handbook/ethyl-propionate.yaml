name: ethyl-propionate
aliases: [ethyl propanoate]
formula: C5H10O2
cas: 105-37-3
molar_mass: 102.13 g/mol
Tc: 546.05 K
Pc: 33.62 bar
Zc: 0.2555
omega: 0.38966
T_triple: 199.25 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
