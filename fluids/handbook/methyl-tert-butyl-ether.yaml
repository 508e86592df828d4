name: methyl-tert-butyl-ether
aliases: [MTBE, tert-butyl methyl ether, 2-methoxy-2-methyl-propane]
formula: C5H12O
cas: 1634-04-4
molar_mass: 88.14818 g/mol
Tc: 497.1 K
Pc: 32.8614 bar
Zc: 0.2476
omega: 0.24657
T_triple: 164.55 K
cp_ideal:
  formula: R*(8.26925 + 14.717*einstein(894/T) + 20.5516*einstein(2320/T) + 5.82125*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
