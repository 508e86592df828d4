name: 2-hexanone
aliases: [hexan-2-one]
formula: C6H12O
cas: 591-78-6
molar_mass: 100.1589 g/mol
Tc: 587.61 K
Pc: 32.8595 bar
Zc: 0.2542
omega: 0.38449
T_triple: 217.35 K
cp_ideal:
  formula: R*(12.3968 + 9.57917*einstein(1000/T) + 13.5404*einstein(1730/T) + 11.9636*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
