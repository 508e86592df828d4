name: methyl-propionate
aliases: [methyl propanoate]
formula: C4H8O2
cas: 554-12-1
molar_mass: 88.11 g/mol
Tc: 530.6 K
Pc: 40.04 bar
Zc: 0.2563
omega: 0.34703
T_triple: 185.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
