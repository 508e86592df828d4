name: dimethyl-sulfide
aliases: [methylsulfanylmethane]
formula: C2H6S
cas: 75-18-3
molar_mass: 62.13 g/mol
Tc: 503 K
Pc: 55.3 bar
Zc: 0.2659
omega: 0.19487
T_triple: 175.15 K
cp_ideal:
  formula: R*(5.41883 + 5.80834*einstein(819/T) + 8.825*einstein(2220/T) + 9.34731*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
