name: 1-nonyne
aliases: [non-1-yne]
formula: C9H16
cas: 3452-09-3
molar_mass: 124.2233 g/mol
Tc: 598.05 K
Pc: 26.1948 bar
Zc: 0.2618
omega: 0.47255
T_triple: 223.15 K
cp_ideal:
  formula: R*(15.6716 + 12.7553*einstein(1000/T) + 20.9577*einstein(1650/T) + 7.57219*einstein(2730/T)
    + 8.22271*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
