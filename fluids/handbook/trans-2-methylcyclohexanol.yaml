name: trans-2-methylcyclohexanol
formula: C7H14O
cas: 7443-52-9
molar_mass: 114.1855 g/mol
Tc: 617 K
Pc: 37.6687 bar
Zc: 0.2746
omega: 0.67638
T_triple: 269.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
