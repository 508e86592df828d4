name: 2-butyne
aliases: [but-2-yne]
formula: C4H6
cas: 503-17-3
molar_mass: 54.09 g/mol
Tc: 473.2 K
Pc: 48.7 bar
Zc: 0.2733
omega: 0.23862
T_triple: 240.85 K
cp_ideal:
  formula: R*(6.61318 + 5.64277*einstein(1000/T) + 9.44008*einstein(2120/T) + 6.05626*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
