name: 3-hexyne
aliases: [hex-3-yne]
formula: C6H10
cas: 928-49-4
molar_mass: 82.1436 g/mol
Tc: 544 K
Pc: 35.3972 bar
Zc: 0.2614
omega: 0.2195
T_triple: 170.05 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
