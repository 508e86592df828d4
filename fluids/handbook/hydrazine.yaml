name: hydrazine
aliases: [diazane]
formula: H4N2
cas: 302-01-2
molar_mass: 32.04516 g/mol
Tc: 653.15 K
Pc: 147.306 bar
Zc: 0.4285
omega: 0.31519
T_triple: 274.69 K
cp_ideal:
  formula: R*(3.9046 + 1.59284*einstein(600/T) + 4.89052*einstein(1480/T) + 3.78076*einstein(3650/T)
    + 4.04003*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
