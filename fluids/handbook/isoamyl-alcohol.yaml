name: isoamyl-alcohol
aliases: [isopentanol, 3-methyl-1-butanol, 3-methylbutan-1-ol]
formula: C5H12O
cas: 123-51-3
molar_mass: 88.15 g/mol
Tc: 577.25 K
Pc: 39.3 bar
Zc: 0.2673
omega: 0.59337
T_triple: 155.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
