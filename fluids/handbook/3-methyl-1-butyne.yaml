name: 3-methyl-1-butyne
aliases: [3-methylbut-1-yne]
formula: C5H8
cas: 598-23-2
molar_mass: 68.11702 g/mol
Tc: 463.2 K
Pc: 41.9859 bar
Zc: 0.2998
omega: 0.30794
T_triple: 183.45 K
cp_ideal:
  formula: R*(7.05966 + 10.2438*einstein(917/T) + 11.5673*einstein(2030/T) + 7.12889*einstein(4500/T))
  T_min: 183.45 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
