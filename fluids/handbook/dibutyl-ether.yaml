name: dibutyl-ether
aliases: [butyl ether, 1-butoxybutane]
formula: C8H18O
cas: 142-96-1
molar_mass: 130.2279 g/mol
Tc: 584.1 K
Pc: 24.5917 bar
Zc: 0.2466
omega: 0.4475
T_triple: 175.3 K
cp_ideal:
  formula: R*(18.5511 + 37.8093*einstein(1490/T) - 14.8897*einstein(2110/T) + 29.1884*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
