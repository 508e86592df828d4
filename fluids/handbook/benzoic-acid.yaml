name: benzoic-acid
formula: C7H6O2
cas: 65-85-0
molar_mass: 122.1213 g/mol
Tc: 751 K
Pc: 44.6908 bar
Zc: 0.2481
omega: 0.6027
T_triple: 395.45 K
cp_ideal:
  formula: R*(11.5992 - 4.53846*einstein(596/T) + 26.7046*einstein(1540/T) + 7.059*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
