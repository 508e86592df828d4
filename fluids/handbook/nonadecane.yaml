name: nonadecane
aliases: [n-nonadecane]
formula: C19H40
cas: 629-92-5
molar_mass: 268.53 g/mol
Tc: 758.05 K
Pc: 12.1 bar
Zc: 0.2148
omega: 0.85202
T_triple: 305.15 K
cp_ideal:
  formula: R*(34.5212 + 28.3189*einstein(1000/T) + 58.5119*einstein(1730/T) + 23.3703*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
