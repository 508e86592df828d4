name: styrene
aliases: [vinylbenzene, ethenylbenzene]
formula: C8H8
cas: 100-42-5
molar_mass: 104.15 g/mol
Tc: 636.05 K
Pc: 38.4 bar
Zc: 0.2555
omega: 0.29492
T_triple: 242.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
