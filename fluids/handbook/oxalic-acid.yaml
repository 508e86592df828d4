name: oxalic-acid
aliases: [ethanedioic acid]
formula: C2H2O4
cas: 144-62-7
molar_mass: 90.03488 g/mol
Tc: 804 K
Pc: 70.5974 bar
Zc: 0.2162
omega: 0.92005
T_triple: 462.65 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
