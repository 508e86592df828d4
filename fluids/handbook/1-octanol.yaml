name: 1-octanol
aliases: [n-octanol, octan-1-ol]
formula: C8H18O
cas: 111-87-5
molar_mass: 130.23 g/mol
Tc: 652.55 K
Pc: 28.6 bar
Zc: 0.2581
omega: 0.59407
T_triple: 257.55 K
cp_ideal:
  formula: R*(110.727 - 121.101*einstein(200/T) + 39.2886*einstein(621/T) + 32.7696*einstein(1930/T)
    + 14.7808*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
