name: pyridine
formula: C5H5N
cas: 110-86-1
molar_mass: 79.1 g/mol
Tc: 620 K
Pc: 56.3 bar
Zc: 0.2778
omega: 0.23909
T_triple: 231.45 K
cp_ideal:
  formula: R*(5.92365 + 21.6921*einstein(1490/T) - 7.97159*einstein(2110/T) + 10.0114*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
