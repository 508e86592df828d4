name: decanal
formula: C10H20O
cas: 112-31-2
molar_mass: 156.2652 g/mol
Tc: 674.2 K
Pc: 25.989 bar
Zc: 0.2689
omega: 0.58182
T_triple: 267.15 K
cp_ideal:
  formula: R*(19.499 + 10.3642*einstein(819/T) + 38.7544*einstein(1780/T) + 12.5796*einstein(3870/T)
    + 10.6042*einstein(8400/T))
  T_min: 273 K
  T_max: 1400 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
