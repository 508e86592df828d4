name: 3-methylcyclopentene
formula: C6H10
cas: 1120-62-3
molar_mass: 82.1436 g/mol
Tc: 526 K
Pc: 41.2922 bar
Zc: 0.2861
omega: 0.22952
T_triple: 115 K
cp_ideal:
  formula: R*(8.18239 + 22.0079*einstein(1490/T) + 6.81469*einstein(2590/T) + 8.35533*einstein(4500/T))
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
