name: 3-heptanone
aliases: [heptan-3-one]
formula: C7H14O
cas: 106-35-4
molar_mass: 114.1855 g/mol
Tc: 606.6 K
Pc: 29.1896 bar
Zc: 0.2506
omega: 0.40741
T_triple: 234.15 K
cp_ideal:
  formula: R*(12.6002 + 2.36313*einstein(400/T) + 8.97424*einstein(862/T) + 22.9823*einstein(1860/T)
    + 11.1481*einstein(4000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
