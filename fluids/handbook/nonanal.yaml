name: nonanal
formula: C9H18O
cas: 124-19-6
molar_mass: 142.2386 g/mol
Tc: 658 K
Pc: 27.43 bar
Zc: 0.2643
omega: 0.51381
T_triple: 255.15 K
cp_ideal:
  formula: R*(17.5407 + 10.0878*einstein(819/T) + 35.1143*einstein(1820/T) + 11.5592*einstein(4050/T)
    + 12.7766*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
