name: 1,2-dichloropropane
aliases: ['1,2-bis(chloranyl)propane']
formula: C3H6Cl2
cas: 78-87-5
molar_mass: 112.9857 g/mol
Tc: 572 K
Pc: 42.319 bar
Zc: 0.2589
omega: 0.25556
T_triple: 172.71 K
cp_ideal:
  formula: R*(8.99929 + 18.6361*einstein(1490/T) - 10.5578*einstein(2110/T) + 12.0389*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
