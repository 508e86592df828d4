name: isobutanol
aliases: [isobutyl alcohol, i-butanol, 2-methyl-1-propanol, 2-methylpropan-1-ol]
formula: C4H10O
cas: 78-83-1
molar_mass: 74.12 g/mol
Tc: 547.75 K
Pc: 43 bar
Zc: 0.2573
omega: 0.58981
T_triple: 165.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
