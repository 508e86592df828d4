name: octanal
formula: C8H16O
cas: 124-13-0
molar_mass: 128.212 g/mol
Tc: 638.9 K
Pc: 29.5064 bar
Zc: 0.2711
omega: 0.46219
T_triple: 246 K
cp_ideal:
  formula: R*(15.9953 + 8.52867*einstein(819/T) + 31.325*einstein(1820/T) + 11.1791*einstein(4050/T)
    + 11.1389*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
