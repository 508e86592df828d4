name: glycerol
aliases: [glycerin, glycerine, 'propane-1,2,3-triol']
formula: C3H8O3
cas: 56-81-5
molar_mass: 92.09 g/mol
Tc: 850.05 K
Pc: 75 bar
Zc: 0.28
omega: 0.51219
T_triple: 291.45 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
