name: methyl-benzoate
formula: C8H8O2
cas: 93-58-3
molar_mass: 136.15 g/mol
Tc: 693.05 K
Pc: 35.9 bar
Zc: 0.2719
omega: 0.42127
T_triple: 260.75 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
