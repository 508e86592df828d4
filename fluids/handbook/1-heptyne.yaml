name: 1-heptyne
aliases: [hept-1-yne]
formula: C7H12
cas: 628-71-7
molar_mass: 96.17018 g/mol
Tc: 547 K
Pc: 32.0927 bar
Zc: 0.2731
omega: 0.3777
T_triple: 192.22 K
cp_ideal:
  formula: R*(12.0484 + 10.3464*einstein(1000/T) + 14.3587*einstein(1650/T) + 6.33938*einstein(2730/T)
    + 6.94194*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
