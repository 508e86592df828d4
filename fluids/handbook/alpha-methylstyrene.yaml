name: alpha-methylstyrene
aliases: [prop-1-en-2-ylbenzene]
formula: C9H10
cas: 98-83-9
molar_mass: 118.1757 g/mol
Tc: 654 K
Pc: 33.4131 bar
Zc: 0.2452
omega: 0.32055
T_triple: 249.95 K
cp_ideal:
  formula: R*(8.35888 + 15.8488*einstein(1000/T) + 14.4762*einstein(1650/T) + 8.75907*einstein(2730/T)
    + 6.10316*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
