name: dipropylamine
aliases: [n-propylpropan-1-amine]
formula: C6H15N
cas: 142-84-7
molar_mass: 101.19 g/mol
Tc: 550 K
Pc: 31.1133 bar
Zc: 0.2729
omega: 0.4457
T_triple: 210.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
