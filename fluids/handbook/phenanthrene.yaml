name: phenanthrene
formula: C14H10
cas: 85-01-8
molar_mass: 178.2292 g/mol
Tc: 869 K
Pc: 29.0226 bar
Zc: 0.2225
omega: 0.47105
T_triple: 372.38 K
cp_ideal:
  formula: R*(110.234 - 130.239*einstein(200/T) + 50.3394*einstein(621/T) + 31.8597*einstein(1930/T)
    + 11.9307*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
