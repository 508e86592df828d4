name: 1-nonene
aliases: [non-1-ene]
formula: C9H18
cas: 124-11-8
molar_mass: 126.2392 g/mol
Tc: 593.1 K
Pc: 24.266 bar
Zc: 0.2601
omega: 0.43649
T_triple: 191.91 K
cp_ideal:
  formula: R*(45.4439 - 46.6946*einstein(400/T) + 42.4107*einstein(986/T) + 23.262*einstein(2430/T)
    + 8.70687*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
