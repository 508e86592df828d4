name: 1-chlorobutane
aliases: [1-chloranylbutane]
formula: C4H9Cl
cas: 109-69-3
molar_mass: 92.57 g/mol
Tc: 542 K
Pc: 36.8 bar
Zc: 0.2446
omega: 0.22618
T_triple: 150.05 K
cp_ideal:
  formula: R*(8.49664 + 2.058*einstein(600/T) + 16.9209*einstein(1480/T) + 10.0277*einstein(3650/T)
    + 2.09165*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
