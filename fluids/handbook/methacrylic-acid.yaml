name: methacrylic-acid
aliases: [2-methylprop-2-enoic acid]
formula: C4H6O2
cas: 79-41-4
molar_mass: 86.08924 g/mol
Tc: 662 K
Pc: 48.1164 bar
Zc: 0.2449
omega: 0.33377
T_triple: 288.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
