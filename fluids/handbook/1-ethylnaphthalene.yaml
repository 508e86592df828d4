name: 1-ethylnaphthalene
formula: C12H12
cas: 1127-76-0
molar_mass: 156.23 g/mol
Tc: 776 K
Pc: 33.2 bar
Zc: 0.268
omega: 0.40769
T_triple: 259.25 K
cp_ideal:
  formula: R*(14.6931 + 48.2694*einstein(1490/T) - 21.6579*einstein(2110/T) + 24.9161*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
