name: 1-decene
aliases: [dec-1-ene]
formula: C10H20
cas: 872-05-9
molar_mass: 140.2658 g/mol
Tc: 616.6 K
Pc: 22.2343 bar
Zc: 0.253
omega: 0.48054
T_triple: 206.89 K
cp_ideal:
  formula: R*(27.5621 - 20.4054*einstein(600/T) + 42.7266*einstein(1180/T) + 17.9315*einstein(2320/T)
    + 10.3478*einstein(4570/T) + 4.14145*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
