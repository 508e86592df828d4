name: fluorobenzene
aliases: [fluoranylbenzene]
formula: C6H5F
cas: 462-06-6
molar_mass: 96.1 g/mol
Tc: 560.05 K
Pc: 45.51 bar
Zc: 0.2631
omega: 0.24787
T_triple: 230.85 K
cp_ideal:
  formula: R*(4.07549 + 5.99115*einstein(600/T) + 16.8024*einstein(1480/T) + 6.5778*einstein(3650/T)
    + 0.785876*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
