name: 2-heptanone
aliases: [heptan-2-one]
formula: C7H14O
cas: 110-43-0
molar_mass: 114.1855 g/mol
Tc: 611.4 K
Pc: 29.4562 bar
Zc: 0.2515
omega: 0.41981
T_triple: 238.15 K
cp_ideal:
  formula: R*(14.1633 + 11.0547*einstein(1000/T) + 16.7547*einstein(1730/T) + 12.752*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
