name: 2-methyl-2-butene
aliases: [2-methylbut-2-ene]
formula: C5H10
cas: 513-35-9
molar_mass: 70.1329 g/mol
Tc: 470 K
Pc: 33.9431 bar
Zc: 0.2537
omega: 0.28376
T_triple: 139.39 K
cp_ideal:
  formula: R*(7.19285 + 8.97361*einstein(894/T) + 14.8819*einstein(1930/T) + 10.3038*einstein(4170/T)
    + 0.371293*einstein(9000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
