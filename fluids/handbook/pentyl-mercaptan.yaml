name: pentyl-mercaptan
aliases: [1-pentanethiol, pentane-1-thiol]
formula: C5H12S
cas: 110-66-7
molar_mass: 104.2138 g/mol
Tc: 598 K
Pc: 34.7348 bar
Zc: 0.2508
omega: 0.32114
T_triple: 197.45 K
cp_ideal:
  formula: R*(8.69197 + 13.7892*einstein(819/T) + 21.1802*einstein(2220/T) + 21.8809*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
