name: 2-methyl-1-butene-3-yne
aliases: [2-methyl-1-buten-3-yne, 2-methylbut-1-en-3-yne]
formula: C5H6
cas: 78-80-8
molar_mass: 66.10114 g/mol
Tc: 492 K
Pc: 44.6866 bar
Zc: 0.2709
omega: 0.14575
T_triple: 160.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
