name: cyclohexene
formula: C6H10
cas: 110-83-8
molar_mass: 82.15 g/mol
Tc: 560.45 K
Pc: 43.5 bar
Zc: 0.2719
omega: 0.21117
T_triple: 169.65 K
cp_ideal:
  formula: R*(5.5647 + 0.562947*einstein(509/T) + 13.8541*einstein(1040/T) + 18.7424*einstein(2140/T)
    + 5.02487*einstein(4390/T) + 11.2083*einstein(9000/T))
  T_min: 169.65 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
