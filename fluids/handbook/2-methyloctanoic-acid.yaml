name: 2-methyloctanoic-acid
formula: C9H18O2
cas: 3004-93-1
molar_mass: 158.238 g/mol
Tc: 694 K
Pc: 25.4461 bar
Zc: 0.2518
omega: 0.79206
T_triple: 240 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
