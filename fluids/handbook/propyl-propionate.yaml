name: propyl-propionate
aliases: [propyl propanoate]
formula: C6H12O2
cas: 106-36-5
molar_mass: 116.16 g/mol
Tc: 568.6 K
Pc: 30.6 bar
Zc: 0.2515
omega: 0.44976
T_triple: 197.25 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
