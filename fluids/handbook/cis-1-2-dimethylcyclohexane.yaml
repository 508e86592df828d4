name: cis-1,2-dimethylcyclohexane
formula: C8H16
cas: 2207-01-4
molar_mass: 112.2126 g/mol
Tc: 606.15 K
Pc: 29.3936 bar
Zc: 0.2683
omega: 0.23258
T_triple: 223.16 K
cp_ideal:
  formula: R*(8.95818 + 18.9961*einstein(1000/T) + 30.8543*einstein(2120/T) + 9.33978*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
