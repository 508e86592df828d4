name: 1-decyne
aliases: [dec-1-yne]
formula: C10H18
cas: 764-93-2
molar_mass: 138.2499 g/mol
Tc: 619.85 K
Pc: 23.6289 bar
Zc: 0.2531
omega: 0.51653
T_triple: 229.15 K
cp_ideal:
  formula: R*(17.5033 + 13.875*einstein(1000/T) + 24.3292*einstein(1650/T) + 8.23328*einstein(2730/T)
    + 8.78774*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
