name: sec-butyl-mercaptan
aliases: [2-butanethiol, butane-2-thiol]
formula: C4H10S
cas: 513-53-1
molar_mass: 90.1872 g/mol
Tc: 554 K
Pc: 40.5981 bar
Zc: 0.2706
omega: 0.25057
T_triple: 133.02 K
cp_ideal:
  formula: R*(7.306 + 11.8668*einstein(819/T) + 16.694*einstein(2220/T) + 13.1413*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
