name: butyronitrile
aliases: [butanenitrile]
formula: C4H7N
cas: 109-74-0
molar_mass: 69.11 g/mol
Tc: 582.3 K
Pc: 37.9 bar
Zc: 0.2173
omega: 0.3717
T_triple: 161.25 K
cp_ideal:
  formula: R*(6.96727 + 4.78976*einstein(806/T) + 8.26327*einstein(1430/T) + 8.09995*einstein(2540/T)
    + 5.25087*einstein(4500/T))
  T_min: 161.25 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
