name: 2-pentanone
aliases: [pentan-2-one]
formula: C5H10O
cas: 107-87-9
molar_mass: 86.1323 g/mol
Tc: 561.08 K
Pc: 37.0623 bar
Zc: 0.2391
omega: 0.34472
T_triple: 196.29 K
cp_ideal:
  formula: R*(9.2033 + 1.61781*einstein(400/T) + 6.33011*einstein(862/T) + 16.379*einstein(1860/T)
    + 8.89047*einstein(4000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
