name: 1,2,3,5-tetramethylbenzene
aliases: [isodurene]
formula: C10H14
cas: 527-53-7
molar_mass: 134.22 g/mol
Tc: 679 K
Pc: 29.7 bar
Zc: 0.2531
omega: 0.4248
T_triple: 249.45 K
cp_ideal:
  formula: R*(16.583 + 36.1519*einstein(1490/T) - 14.0789*einstein(2110/T) + 25.8315*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
