name: 2-ethylnaphthalene
formula: C12H12
cas: 939-27-5
molar_mass: 156.23 g/mol
Tc: 771 K
Pc: 31.7 bar
Zc: 0.2575
omega: 0.42173
T_triple: 265.85 K
cp_ideal:
  formula: R*(14.8415 + 47.3728*einstein(1490/T) - 21.4878*einstein(2110/T) + 25.5195*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
