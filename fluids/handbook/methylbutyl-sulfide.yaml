name: methylbutyl-sulfide
aliases: [butyl methyl sulfide, 1-methylsulfanylbutane]
formula: C5H12S
cas: 628-29-5
molar_mass: 104.2138 g/mol
Tc: 593 K
Pc: 34.6413 bar
Zc: 0.2529
omega: 0.32216
T_triple: 175.3 K
cp_ideal:
  formula: R*(12.3323 + 19.9298*einstein(1360/T) + 12.6034*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
