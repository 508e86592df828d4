name: dimethyl-terephthalate
aliases: ['dimethyl benzene-1,4-dicarboxylate']
formula: C10H10O4
cas: 120-61-6
molar_mass: 194.184 g/mol
Tc: 772 K
Pc: 27.7799 bar
Zc: 0.2289
omega: 0.63677
T_triple: 413.8 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
