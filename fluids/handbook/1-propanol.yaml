name: 1-propanol
aliases: [n-propanol, n-propyl alcohol, propyl alcohol, propan-1-ol]
formula: C3H8O
cas: 71-23-8
molar_mass: 60.1 g/mol
Tc: 536.75 K
Pc: 51.75 bar
Zc: 0.2543
omega: 0.62089
T_triple: 146.85 K
cp_ideal:
  formula: R*(6.37312 + 2.78673*einstein(734/T) + 8.9903*einstein(1340/T) + 8.37879*einstein(2460/T)
    + 5.55804*einstein(4500/T))
  T_min: 146.85 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
