name: acetonitrile
aliases: [MeCN, ACN, CH3CN, methyl cyanide, ethanenitrile]
formula: C2H3N
cas: 75-05-8
molar_mass: 41.05192 g/mol
Tc: 545.5 K
Pc: 48.5167 bar
Zc: 0.185
omega: 0.33983
T_triple: 229.32 K
cp_ideal:
  formula: R*(-2.39543 + 32.6927*einstein(600/T) - 44.7171*einstein(897/T) + 34.2391*einstein(1340/T)
    - 13.7393*einstein(2010/T) + 9.52604*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
