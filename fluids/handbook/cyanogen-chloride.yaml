name: cyanogen-chloride
aliases: [carbononitridic chloride]
formula: CClN
cas: 506-77-4
molar_mass: 61.47 g/mol
Tc: 449.05 K
Pc: 59.9 bar
Zc: 0.2616
omega: 0.32329
T_triple: 266.65 K
cp_ideal:
  formula: R*(2.91984 + 7.76855*einstein(894/T) - 6.94295*einstein(1340/T) + 3.61428*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
