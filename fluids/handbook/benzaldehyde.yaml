name: benzaldehyde
formula: C7H6O
cas: 100-52-7
molar_mass: 106.12 g/mol
Tc: 695.05 K
Pc: 46.5 bar
Zc: 0.2603
omega: 0.31586
T_triple: 216.05 K
cp_ideal:
  formula: R*(9.1627 + 27.2852*einstein(1490/T) - 10.4384*einstein(2110/T) + 12.1317*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
