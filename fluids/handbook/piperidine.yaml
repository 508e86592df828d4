name: piperidine
formula: C5H11N
cas: 110-89-4
molar_mass: 85.15 g/mol
Tc: 594 K
Pc: 46.51 bar
Zc: 0.2895
omega: 0.24332
T_triple: 262.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
