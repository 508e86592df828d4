name: methyl-propyl-sulfide
aliases: [1-methylsulfanylpropane]
formula: C4H10S
cas: 3877-15-4
molar_mass: 90.1872 g/mol
Tc: 565 K
Pc: 39.7215 bar
Zc: 0.2596
omega: 0.2739
T_triple: 160.17 K
cp_ideal:
  formula: R*(10.4466 + 16.3666*einstein(1360/T) - 0.676136*einstein(2020/T) + 11.3533*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
