name: dimethyl-phthalate
aliases: ['dimethyl benzene-1,2-dicarboxylate']
formula: C10H10O4
cas: 131-11-3
molar_mass: 194.184 g/mol
Tc: 766 K
Pc: 27.7948 bar
Zc: 0.2313
omega: 0.65677
T_triple: 274.18 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
