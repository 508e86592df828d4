name: ethyl-propyl-ether
aliases: [1-ethoxypropane]
formula: C5H12O
cas: 628-32-0
molar_mass: 88.15 g/mol
Tc: 500.2 K
Pc: 33.7 bar
Zc: 0.2747
omega: 0.3483
T_triple: 145.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
