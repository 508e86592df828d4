name: p-dichlorobenzene
aliases: ['1,4-dichlorobenzene', '1,4-bis(chloranyl)benzene']
formula: C6H4Cl2
cas: 106-46-7
molar_mass: 147.002 g/mol
Tc: 684.75 K
Pc: 40.701 bar
Zc: 0.2509
omega: 0.28465
T_triple: 326.14 K
cp_ideal:
  formula: R*(7.56324 + 13.6194*einstein(1000/T) + 9.51372*einstein(2120/T) + 3.05972*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
