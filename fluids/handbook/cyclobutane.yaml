name: cyclobutane
formula: C4H8
cas: 287-23-0
molar_mass: 56.11 g/mol
Tc: 459.9 K
Pc: 49.8 bar
Zc: 0.2737
omega: 0.18637
T_triple: 182.45 K
cp_ideal:
  formula: R*(4.78359 + 3.20807*einstein(912/T) + 13.9112*einstein(1550/T) + 5.40422*einstein(2640/T)
    + 6.31546*einstein(4500/T))
  T_min: 182.45 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
