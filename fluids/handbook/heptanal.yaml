name: heptanal
formula: C7H14O
cas: 111-71-7
molar_mass: 114.1855 g/mol
Tc: 616.8 K
Pc: 31.5478 bar
Zc: 0.267
omega: 0.42722
T_triple: 229.8 K
cp_ideal:
  formula: R*(14.4609 + 6.95262*einstein(819/T) + 27.552*einstein(1820/T) + 10.782*einstein(4050/T)
    + 9.55204*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
