name: butylcyclopentane
formula: C9H18
cas: 2040-95-1
molar_mass: 126.24 g/mol
Tc: 621 K
Pc: 27.2 bar
Zc: 0.2548
omega: 0.37172
T_triple: 165.15 K
cp_ideal:
  formula: R*(12.0136 + 10.7928*einstein(826/T) + 22.3749*einstein(1450/T) + 21.1499*einstein(2560/T)
    + 8.25941*einstein(4500/T))
  T_min: 165.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
