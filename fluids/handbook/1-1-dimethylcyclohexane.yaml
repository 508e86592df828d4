name: 1,1-dimethylcyclohexane
formula: C8H16
cas: 590-66-9
molar_mass: 112.2126 g/mol
Tc: 591.15 K
Pc: 29.3866 bar
Zc: 0.269
omega: 0.2326
T_triple: 239.66 K
cp_ideal:
  formula: R*(8.85068 + 21.6038*einstein(1000/T) + 27.3394*einstein(2120/T) + 11.2796*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
