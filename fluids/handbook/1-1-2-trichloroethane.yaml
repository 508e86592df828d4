name: 1,1,2-trichloroethane
aliases: ['1,1,2-tris(chloranyl)ethane']
formula: C2H3Cl3
cas: 79-00-5
molar_mass: 133.4042 g/mol
Tc: 602 K
Pc: 44.4677 bar
Zc: 0.2497
omega: 0.2559
T_triple: 236.5 K
cp_ideal:
  formula: R*(5.91446 + 7.46684*einstein(894/T) + 4.50523*einstein(1640/T) + 3.4174*einstein(3000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
