name: 1-methylcyclopentene
formula: C6H10
cas: 693-89-0
molar_mass: 82.1436 g/mol
Tc: 542 K
Pc: 41.3033 bar
Zc: 0.2777
omega: 0.23182
T_triple: 146.62 K
cp_ideal:
  formula: R*(8.52206 + 20.8402*einstein(1490/T) + 7.80775*einstein(2590/T) + 8.18626*einstein(4500/T))
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
