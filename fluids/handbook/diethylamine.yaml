name: diethylamine
aliases: [n-ethylethanamine]
formula: C4H11N
cas: 109-89-7
molar_mass: 73.14 g/mol
Tc: 496.65 K
Pc: 37.1 bar
Zc: 0.2704
omega: 0.30157
T_triple: 223.25 K
cp_ideal:
  formula: R*(10.2847 + 22.8552*einstein(1490/T) - 8.90524*einstein(2110/T) + 17.0506*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
