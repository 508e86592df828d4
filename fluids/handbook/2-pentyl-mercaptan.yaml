name: 2-pentyl-mercaptan
aliases: [2-pentanethiol, pentane-2-thiol]
formula: C5H12S
cas: 2084-19-7
molar_mass: 104.2138 g/mol
Tc: 584.3 K
Pc: 35.3722 bar
Zc: 0.2804
omega: 0.26856
T_triple: 160.75 K
cp_ideal:
  formula: R*(12.4859 + 21.097*einstein(1360/T) - 2.33008*einstein(2020/T) + 16.0009*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
