name: trans-1,2-dimethylcyclohexane
formula: C8H16
cas: 6876-23-9
molar_mass: 112.2126 g/mol
Tc: 596.15 K
Pc: 29.3775 bar
Zc: 0.2726
omega: 0.23776
T_triple: 184.99 K
cp_ideal:
  formula: R*(8.5652 + 17.9952*einstein(925/T) + 33.1866*einstein(2040/T) + 7.8849*einstein(4500/T))
  T_min: 184.99 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
