name: 1-hexanol
aliases: [n-hexanol, hexan-1-ol]
formula: C6H14O
cas: 111-27-3
molar_mass: 102.18 g/mol
Tc: 611.35 K
Pc: 35.1 bar
Zc: 0.2633
omega: 0.57902
T_triple: 228.55 K
cp_ideal:
  formula: R*(11.9008 + 9.81994*einstein(1000/T) + 19.2377*einstein(1650/T) + 5.65739*einstein(2730/T)
    + 9.57418*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
