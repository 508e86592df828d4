name: 1-pentyne
aliases: [pent-1-yne]
formula: C5H8
cas: 627-19-0
molar_mass: 68.11702 g/mol
Tc: 481.2 K
Pc: 41.7009 bar
Zc: 0.2887
omega: 0.28993
T_triple: 167.45 K
cp_ideal:
  formula: R*(6.6105 + 9.06445*einstein(837/T) + 13.3903*einstein(1940/T) + 7.50956*einstein(4500/T))
  T_min: 167.45 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
