name: 2-chloropropane
aliases: [2-chloranylpropane]
formula: C3H7Cl
cas: 75-29-6
molar_mass: 78.54068 g/mol
Tc: 489 K
Pc: 45.0969 bar
Zc: 0.274
omega: 0.19564
T_triple: 155.97 K
cp_ideal:
  formula: R*(6.64093 + 8.35723*einstein(1000/T) + 9.08767*einstein(2120/T) + 5.91374*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
