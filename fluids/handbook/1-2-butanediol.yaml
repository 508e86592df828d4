name: 1,2-butanediol
aliases: ['butane-1,2-diol']
formula: C4H10O2
cas: 584-03-2
molar_mass: 90.121 g/mol
Tc: 680 K
Pc: 52.0205 bar
Zc: 0.2788
omega: 0.6298
T_triple: 220 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
