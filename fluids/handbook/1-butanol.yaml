name: 1-butanol
aliases: [n-butanol, n-butyl alcohol, butyl alcohol, butan-1-ol]
formula: C4H10O
cas: 71-36-3
molar_mass: 74.12 g/mol
Tc: 563.05 K
Pc: 44.23 bar
Zc: 0.2594
omega: 0.59093
T_triple: 183.75 K
cp_ideal:
  formula: R*(7.68613 + 7.907*einstein(919/T) + 9.92251*einstein(1560/T) + 8.96166*einstein(2650/T)
    + 5.73417*einstein(4500/T))
  T_min: 183.75 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
