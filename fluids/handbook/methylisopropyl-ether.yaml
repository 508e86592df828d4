name: methylisopropyl-ether
aliases: [2-methoxypropane]
formula: C4H10O
cas: 598-53-8
molar_mass: 74.1216 g/mol
Tc: 464.48 K
Pc: 37.6351 bar
Zc: 0.269
omega: 0.26572
T_triple: 127.93 K
cp_ideal:
  formula: R*(7.33859 + 11.2297*einstein(894/T) + 16.782*einstein(2320/T) + 10.852*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
