name: decanoic-acid
formula: C10H20O2
cas: 334-48-5
molar_mass: 172.2646 g/mol
Tc: 722.1 K
Pc: 22.3255 bar
Zc: 0.2355
omega: 0.80261
T_triple: 304.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
