name: 2,3-pentadiene
aliases: ['penta-2,3-diene']
formula: C5H8
cas: 591-96-8
molar_mass: 68.12 g/mol
Tc: 497 K
Pc: 38 bar
Zc: 0.2712
omega: 0.21842
T_triple: 147.45 K
cp_ideal:
  formula: R*(7.13883 + 5.73405*einstein(737/T) + 1.1663*einstein(1160/T) + 11.4092*einstein(1820/T)
    + 3.89948*einstein(2860/T) + 6.70497*einstein(4500/T))
  T_min: 147.45 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
