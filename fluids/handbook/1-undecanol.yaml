name: 1-undecanol
aliases: [undecan-1-ol]
formula: C11H24O
cas: 112-42-5
molar_mass: 172.3077 g/mol
Tc: 703.9 K
Pc: 21.2152 bar
Zc: 0.2592
omega: 0.62351
T_triple: 288.45 K
cp_ideal:
  formula: R*(161.727 - 178.118*einstein(200/T) + 55.4611*einstein(621/T) + 43.7185*einstein(1930/T)
    + 17.2382*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
