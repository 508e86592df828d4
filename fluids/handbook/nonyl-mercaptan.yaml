name: nonyl-mercaptan
aliases: [1-nonanethiol, nonane-1-thiol]
formula: C9H20S
cas: 1455-21-6
molar_mass: 160.3201 g/mol
Tc: 681 K
Pc: 23.3004 bar
Zc: 0.235
omega: 0.52979
T_triple: 253.05 K
cp_ideal:
  formula: R*(20.0228 + 35.1405*einstein(1360/T) - 1.0658*einstein(2020/T) + 25.0796*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
