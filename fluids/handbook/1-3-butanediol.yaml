name: 1,3-butanediol
aliases: ['butane-1,3-diol']
formula: C4H10O2
cas: 107-88-0
molar_mass: 90.121 g/mol
Tc: 676 K
Pc: 40.328 bar
Zc: 0.2188
omega: 0.70564
T_triple: 196.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
