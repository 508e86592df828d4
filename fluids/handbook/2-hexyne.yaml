name: 2-hexyne
aliases: [hex-2-yne]
formula: C6H10
cas: 764-35-2
molar_mass: 82.1436 g/mol
Tc: 549 K
Pc: 35.301 bar
Zc: 0.256
omega: 0.2214
T_triple: 183.65 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
