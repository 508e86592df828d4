name: ozone
formula: O3
cas: 10028-15-6
molar_mass: 47.9982 g/mol
Tc: 261 K
Pc: 55.6561 bar
Zc: 0.2282
omega: 0.21155
T_triple: 80.15 K
cp_ideal:
  formula: R*(7.13919 - 3.57889*einstein(80.2/T) + 0.644338*einstein(338/T) + 3.01547*einstein(1420/T)
    + 0.842139*einstein(6000/T))
  T_min: 80.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
