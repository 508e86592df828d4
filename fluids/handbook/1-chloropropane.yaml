name: 1-chloropropane
aliases: [1-chloranylpropane]
formula: C3H7Cl
cas: 540-54-5
molar_mass: 78.54 g/mol
Tc: 503.15 K
Pc: 45.8 bar
Zc: 0.2704
omega: 0.2268
T_triple: 150.25 K
cp_ideal:
  formula: R*(6.6456 + 1.87284*einstein(600/T) + 12.8528*einstein(1480/T) + 7.88859*einstein(3650/T)
    + 1.71281*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
