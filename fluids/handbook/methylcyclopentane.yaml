name: methylcyclopentane
formula: C6H12
cas: 96-37-7
molar_mass: 84.16 g/mol
Tc: 532.75 K
Pc: 37.9 bar
Zc: 0.2728
omega: 0.23119
T_triple: 130.75 K
cp_ideal:
  formula: R*(6.30403 + 2.91506*einstein(654/T) + 16.0704*einstein(1240/T) + 18.8636*einstein(2370/T)
    + 5.35824*einstein(4500/T))
  T_min: 130.75 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
