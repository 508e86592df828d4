name: isopropylamine
aliases: [propan-2-amine]
formula: C3H9N
cas: 75-31-0
molar_mass: 59.11026 g/mol
Tc: 471.85 K
Pc: 45.4044 bar
Zc: 0.2557
omega: 0.27595
T_triple: 177.95 K
cp_ideal:
  formula: R*(6.92034 + 8.28918*einstein(890/T) + 12.4091*einstein(2000/T) + 7.75146*einstein(4500/T))
  T_min: 177.95 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
