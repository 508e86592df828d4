name: n-methylaniline
formula: C7H9N
cas: 100-61-8
molar_mass: 107.16 g/mol
Tc: 701.5 K
Pc: 52 bar
Zc: 0.3329
omega: 0.47547
T_triple: 216.05 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
