name: methylisopropyl-sulfide
aliases: [isopropyl methyl sulfide, 2-methylsulfanylpropane]
formula: C4H10S
cas: 1551-21-9
molar_mass: 90.1872 g/mol
Tc: 553.1 K
Pc: 40.2221 bar
Zc: 0.2872
omega: 0.24613
T_triple: 171.64 K
cp_ideal:
  formula: R*(3.51882 + 0.0358011*T + 1.3231e-05*T^2 - 4.08679e-08*T^3 + 1.88507e-11*T^4)
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
