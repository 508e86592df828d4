name: ethyl-butyrate
aliases: [ethyl butanoate]
formula: C6H12O2
cas: 105-54-4
molar_mass: 116.16 g/mol
Tc: 571 K
Pc: 29.5 bar
Zc: 0.2506
omega: 0.40139
T_triple: 175.05 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
