name: isooctane
aliases: ['2,2,4-trimethylpentane']
formula: C8H18
cas: 540-84-1
molar_mass: 114.2285 g/mol
Tc: 543.8 K
Pc: 25.496 bar
Zc: 0.2618
omega: 0.29999
T_triple: 165.78 K
cp_ideal:
  formula: R*(11.6292 + 23.7266*einstein(1000/T) + 23.6793*einstein(2120/T) + 20.5021*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
