name: 1-decanol
aliases: [n-decanol, decan-1-ol]
formula: C10H22O
cas: 112-30-1
molar_mass: 158.2811 g/mol
Tc: 688 K
Pc: 23.0719 bar
Zc: 0.2602
omega: 0.60689
T_triple: 280.05 K
cp_ideal:
  formula: R*(140.348 - 153.898*einstein(200/T) + 49.1456*einstein(621/T) + 40.1995*einstein(1930/T)
    + 16.2104*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
