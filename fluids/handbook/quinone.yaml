name: quinone
aliases: [p-benzoquinone, 'cyclohexa-2,5-diene-1,4-dione']
formula: C6H4O2
cas: 106-51-4
molar_mass: 108.0948 g/mol
Tc: 683 K
Pc: 59.2508 bar
Zc: 0.3182
omega: 0.49196
T_triple: 388.85 K
cp_ideal:
  formula: R*(-2.07712 + 0.0638076*T - 5.02298e-05*T^2 + 1.54805e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
