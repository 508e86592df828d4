name: tert-butanol
aliases: [t-butanol, tert-butyl alcohol, TBA, 2-methyl-2-propanol, 2-methylpropan-2-ol]
formula: C4H10O
cas: 75-65-0
molar_mass: 74.1216 g/mol
Tc: 506.2 K
Pc: 39.5693 bar
Zc: 0.2596
omega: 0.61355
T_triple: 298.97 K
cp_ideal:
  formula: R*(8.94049 - 1.75912*einstein(400/T) + 13.9286*einstein(986/T) + 14.6319*einstein(2430/T)
    + 6.35224*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
