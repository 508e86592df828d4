name: ethyl-isopropyl-ketone
aliases: [2-methylpentan-3-one]
formula: C6H12O
cas: 565-69-5
molar_mass: 100.1589 g/mol
Tc: 567 K
Pc: 32.9276 bar
Zc: 0.2577
omega: 0.38548
T_triple: 204.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
