name: butyraldehyde
aliases: [butanal]
formula: C4H8O
cas: 123-72-8
molar_mass: 72.10572 g/mol
Tc: 537.2 K
Pc: 43.2315 bar
Zc: 0.2497
omega: 0.27773
T_triple: 176.75 K
cp_ideal:
  formula: R*(9.82517 + 2.26564*einstein(819/T) + 16.2057*einstein(1820/T) + 9.63131*einstein(4050/T)
    + 4.63561*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
