name: tetrahydrothiophene
aliases: [thiolane]
formula: C4H8S
cas: 110-01-0
molar_mass: 88.17132 g/mol
Tc: 631.95 K
Pc: 51.1666 bar
Zc: 0.2425
omega: 0.19589
T_triple: 176.99 K
cp_ideal:
  formula: R*(5.02316 + 8.17649*einstein(885/T) + 10.7183*einstein(1520/T) + 6.52509*einstein(2620/T)
    + 6.12803*einstein(4500/T))
  T_min: 176.99 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
