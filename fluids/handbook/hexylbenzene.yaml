name: hexylbenzene
aliases: [1-phenylhexane]
formula: C12H18
cas: 1077-16-3
molar_mass: 162.28 g/mol
Tc: 698 K
Pc: 23.8 bar
Zc: 0.2429
omega: 0.47966
T_triple: 211.95 K
cp_ideal:
  formula: R*(114.125 - 125.699*einstein(200/T) + 43.5216*einstein(621/T) + 40.4058*einstein(1930/T)
    + 18.0023*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
