name: n,n-dimethylaniline
formula: C8H11N
cas: 121-69-7
molar_mass: 121.18 g/mol
Tc: 687.2 K
Pc: 36.3 bar
Zc: 0.295
omega: 0.40193
T_triple: 275.65 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
