name: phosgene
aliases: [carbonyl dichloride]
formula: CCl2O
cas: 75-44-5
molar_mass: 98.92 g/mol
Tc: 455.05 K
Pc: 56.74 bar
Zc: 0.2847
omega: 0.20148
T_triple: 145.25 K
cp_ideal:
  formula: R*(5.25894 + 3.27191*einstein(894/T) + 1.33054*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
