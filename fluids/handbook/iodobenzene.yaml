name: iodobenzene
aliases: [iodanylbenzene]
formula: C6H5I
cas: 591-50-4
molar_mass: 204.01 g/mol
Tc: 721.2 K
Pc: 45.19 bar
Zc: 0.2646
omega: 0.24392
T_triple: 241.75 K
cp_ideal:
  formula: R*(8.42489 + 23.9193*einstein(1490/T) - 10.5361*einstein(2110/T) + 10.9587*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
