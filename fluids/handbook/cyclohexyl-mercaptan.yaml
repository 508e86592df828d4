name: cyclohexyl-mercaptan
aliases: [cyclohexanethiol]
formula: C6H12S
cas: 1569-69-3
molar_mass: 116.2245 g/mol
Tc: 664 K
Pc: 39.6963 bar
Zc: 0.2551
omega: 0.26409
T_triple: 189.64 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
