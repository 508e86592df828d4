name: dimethylamine
aliases: [n-methylmethanamine]
formula: C2H7N
cas: 124-40-3
molar_mass: 45.09 g/mol
Tc: 437.25 K
Pc: 53.4 bar
Zc: 0.2649
omega: 0.29769
T_triple: 180.85 K
cp_ideal:
  formula: R*(6.24376 + 9.5438*einstein(1360/T) + 6.51017*einstein(2480/T) + 5.76027*einstein(4500/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
