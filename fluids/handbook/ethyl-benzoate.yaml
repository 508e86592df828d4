name: ethyl-benzoate
formula: C9H10O2
cas: 93-89-0
molar_mass: 150.18 g/mol
Tc: 698 K
Pc: 31.8 bar
Zc: 0.268
omega: 0.47514
T_triple: 238.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
