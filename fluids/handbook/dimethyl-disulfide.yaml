name: dimethyl-disulfide
formula: C2H6S2
cas: 624-92-0
molar_mass: 94.19904 g/mol
Tc: 615 K
Pc: 53.625 bar
Zc: 0.2643
omega: 0.20612
T_triple: 188.44 K
cp_ideal:
  formula: R*(7.38924 + 6.5672*einstein(819/T) + 9.75002*einstein(2220/T) + 7.3288*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
