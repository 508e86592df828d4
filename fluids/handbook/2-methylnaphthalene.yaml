name: 2-methylnaphthalene
formula: C11H10
cas: 91-57-6
molar_mass: 142.2 g/mol
Tc: 761 K
Pc: 35 bar
Zc: 0.2571
omega: 0.37865
T_triple: 307.75 K
cp_ideal:
  formula: R*(12.8505 + 41.0469*einstein(1490/T) - 17.6443*einstein(2110/T) + 22.0308*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
