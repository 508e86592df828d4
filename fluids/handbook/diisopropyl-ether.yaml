name: diisopropyl-ether
aliases: [isopropyl ether, DIPE, 2-propan-2-yloxypropane]
formula: C6H14O
cas: 108-20-3
molar_mass: 102.1748 g/mol
Tc: 500.05 K
Pc: 28.6884 bar
Zc: 0.2689
omega: 0.337
T_triple: 187.65 K
cp_ideal:
  formula: R*(10.3425 + 16.2423*einstein(894/T) + 23.1666*einstein(2320/T) + 13.9864*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
