name: n-methylacetamide
aliases: [n-methylethanamide]
formula: C3H7NO
cas: 79-16-3
molar_mass: 73.09378 g/mol
Tc: 718 K
Pc: 49.9726 bar
Zc: 0.2235
omega: 0.43661
T_triple: 301.15 K
cp_ideal:
  formula: R*(7.72666 + 5.58787*einstein(894/T) + 12.5529*einstein(1930/T) + 5.88291*einstein(4170/T)
    + 5.82977*einstein(9000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
