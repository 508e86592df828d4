name: 1-octyne
aliases: [oct-1-yne]
formula: C8H14
cas: 629-05-0
molar_mass: 110.1968 g/mol
Tc: 574 K
Pc: 28.799 bar
Zc: 0.2667
omega: 0.42327
T_triple: 193.55 K
cp_ideal:
  formula: R*(13.8595 + 11.5663*einstein(1000/T) + 17.6258*einstein(1650/T) + 6.98541*einstein(2730/T)
    + 7.56285*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
