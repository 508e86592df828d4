name: acrylonitrile
aliases: [prop-2-enenitrile]
formula: C3H3N
cas: 107-13-1
molar_mass: 53.06262 g/mol
Tc: 535 K
Pc: 44.7998 bar
Zc: 0.2135
omega: 0.3498
T_triple: 189.63 K
cp_ideal:
  formula: R*(5.02017 + 5.28822*einstein(948/T) + 5.46575*einstein(2070/T) + 3.25152*einstein(4500/T))
  T_min: 189.63 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
