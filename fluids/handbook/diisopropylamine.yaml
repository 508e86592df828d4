name: diisopropylamine
aliases: [n-propan-2-ylpropan-2-amine]
formula: C6H15N
cas: 108-18-9
molar_mass: 101.19 g/mol
Tc: 523.1 K
Pc: 31.9874 bar
Zc: 0.3068
omega: 0.38814
T_triple: 176.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
