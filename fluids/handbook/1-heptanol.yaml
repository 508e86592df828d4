name: 1-heptanol
aliases: [n-heptanol, heptan-1-ol]
formula: C7H16O
cas: 111-70-6
molar_mass: 116.2013 g/mol
Tc: 632.3 K
Pc: 30.13 bar
Zc: 0.2545
omega: 0.55222
T_triple: 239.15 K
cp_ideal:
  formula: R*(13.6729 + 11.1811*einstein(1000/T) + 22.2734*einstein(1650/T) + 6.58767*einstein(2730/T)
    + 9.9005*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
