name: methyl-methacrylate
aliases: [MMA, methyl 2-methylprop-2-enoate]
formula: C5H8O2
cas: 80-62-6
molar_mass: 100.1158 g/mol
Tc: 566 K
Pc: 36.7436 bar
Zc: 0.2522
omega: 0.27957
T_triple: 224.95 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
