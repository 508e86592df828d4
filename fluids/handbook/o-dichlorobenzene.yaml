name: o-dichlorobenzene
aliases: ['1,2-dichlorobenzene', '1,2-bis(chloranyl)benzene']
formula: C6H4Cl2
cas: 95-50-1
molar_mass: 147.002 g/mol
Tc: 705 K
Pc: 40.7399 bar
Zc: 0.2439
omega: 0.21961
T_triple: 256.15 K
cp_ideal:
  formula: R*(7.5337 + 13.5851*einstein(1000/T) + 9.54814*einstein(2120/T) + 3.09078*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
