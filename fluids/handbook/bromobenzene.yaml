name: bromobenzene
aliases: [bromanylbenzene]
formula: C6H5Br
cas: 108-86-1
molar_mass: 157.01 g/mol
Tc: 670.2 K
Pc: 45.19 bar
Zc: 0.2625
omega: 0.25196
T_triple: 242.35 K
cp_ideal:
  formula: R*(5.0653 + 5.78424*einstein(600/T) + 16.2178*einstein(1480/T) + 6.32669*einstein(3650/T)
    + 1.01935*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
