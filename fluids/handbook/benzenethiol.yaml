name: benzenethiol
formula: C6H6S
cas: 108-98-5
molar_mass: 110.1768 g/mol
Tc: 689 K
Pc: 47.2815 bar
Zc: 0.26
omega: 0.2617
T_triple: 258.27 K
cp_ideal:
  formula: R*(8.55334 + 26.5812*einstein(1490/T) - 12.6267*einstein(2110/T) + 13.4022*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
