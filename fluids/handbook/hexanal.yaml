name: hexanal
formula: C6H12O
cas: 66-25-1
molar_mass: 100.1589 g/mol
Tc: 591 K
Pc: 34.6074 bar
Zc: 0.2599
omega: 0.38728
T_triple: 217.15 K
cp_ideal:
  formula: R*(12.9148 + 5.3988*einstein(819/T) + 23.7553*einstein(1820/T) + 10.4151*einstein(4050/T)
    + 7.85256*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
