name: 1,2,4,5-tetramethylbenzene
formula: C10H14
cas: 95-93-2
molar_mass: 134.22 g/mol
Tc: 676 K
Pc: 29 bar
Zc: 0.2482
omega: 0.42195
T_triple: 352.45 K
cp_ideal:
  formula: R*(11.1271 + 22.0843*einstein(894/T) + 26.0256*einstein(2320/T) + 14.8924*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
