name: butyl-acetate
aliases: [n-butyl acetate, butyl ethanoate]
formula: C6H12O2
cas: 123-86-4
molar_mass: 116.1583 g/mol
Tc: 575.4 K
Pc: 30.8696 bar
Zc: 0.251
omega: 0.43896
T_triple: 199.65 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
