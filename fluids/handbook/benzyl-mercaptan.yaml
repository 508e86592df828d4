name: benzyl-mercaptan
aliases: [phenylmethanethiol]
formula: C7H8S
cas: 100-53-8
molar_mass: 124.2034 g/mol
Tc: 718 K
Pc: 40.7359 bar
Zc: 0.2504
omega: 0.31405
T_triple: 243.95 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
