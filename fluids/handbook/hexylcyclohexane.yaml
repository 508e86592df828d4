name: hexylcyclohexane
formula: C12H24
cas: 4292-75-5
molar_mass: 168.32 g/mol
Tc: 693.6 K
Pc: 22.6 bar
Zc: 0.2649
omega: 0.47363
T_triple: 227.85 K
cp_ideal:
  formula: R*(13.9573 + 9.13313*einstein(600/T) + 29.8975*einstein(1180/T) + 35.5882*einstein(2320/T)
    + 8.34873*einstein(4570/T) + 1.12478*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
