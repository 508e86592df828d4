name: isoamyl-alcohol
aliases: [isopentanol, 3-methyl-1-butanol, 3-methylbutan-1-ol]
formula: C5H12O
cas: 123-51-3
molar_mass: 88.14818 g/mol
Tc: 577.2 K
Pc: 39.1574 bar
Zc: 0.2704
omega: 0.59343
T_triple: 155.95 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
