name: 1-pentanol
aliases: [n-pentanol, amyl alcohol, pentan-1-ol]
formula: C5H12O
cas: 71-41-0
molar_mass: 88.15 g/mol
Tc: 586.15 K
Pc: 38.8 bar
Zc: 0.2599
omega: 0.59327
T_triple: 195.55 K
cp_ideal:
  formula: R*(9.51335 + 3.2474*einstein(600/T) + 22.0216*einstein(1480/T) + 12.4399*einstein(3650/T)
    + 3.29216*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
