name: hexyl-mercaptan
aliases: [1-hexanethiol, hexane-1-thiol]
formula: C6H14S
cas: 111-31-9
molar_mass: 118.2404 g/mol
Tc: 623 K
Pc: 30.7882 bar
Zc: 0.2449
omega: 0.36794
T_triple: 192.62 K
cp_ideal:
  formula: R*(13.004 + 6.92574*einstein(819/T) + 20.429*einstein(1590/T) + 13.8608*einstein(3090/T)
    + 13.1581*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
