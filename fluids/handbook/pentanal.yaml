name: pentanal
formula: C5H10O
cas: 110-62-3
molar_mass: 86.1323 g/mol
Tc: 566.1 K
Pc: 39.685 bar
Zc: 0.2639
omega: 0.347
T_triple: 182 K
cp_ideal:
  formula: R*(11.3768 + 3.8135*einstein(819/T) + 20.0041*einstein(1820/T) + 9.99124*einstein(4050/T)
    + 6.37193*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
