name: 2,2-dimethylbutane
formula: C6H14
cas: 75-83-2
molar_mass: 86.18 g/mol
Tc: 489 K
Pc: 31 bar
Zc: 0.2727
omega: 0.23263
T_triple: 174.25 K
cp_ideal:
  formula: R*(12.4677 - 5.33465*einstein(400/T) + 20.2076*einstein(986/T) + 23.1712*einstein(2430/T)
    + 16.2384*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
