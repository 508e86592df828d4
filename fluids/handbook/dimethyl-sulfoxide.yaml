name: dimethyl-sulfoxide
aliases: [dimethyl sulphoxide, DMSO, methylsulfinylmethane]
formula: C2H6OS
cas: 67-68-5
molar_mass: 78.13344 g/mol
Tc: 729 K
Pc: 56.4775 bar
Zc: 0.2115
omega: 0.28038
T_triple: 291.67 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
