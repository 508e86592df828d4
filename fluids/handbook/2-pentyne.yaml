name: 2-pentyne
aliases: [pent-2-yne]
formula: C5H8
cas: 627-21-4
molar_mass: 68.11702 g/mol
Tc: 519 K
Pc: 40.1984 bar
Zc: 0.2571
omega: 0.1741
T_triple: 163.83 K
cp_ideal:
  formula: R*(7.2131 + 6.94053*einstein(819/T) + 14.019*einstein(1920/T) + 8.26212*einstein(4500/T))
  T_min: 163.83 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
