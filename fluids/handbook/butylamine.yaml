name: butylamine
aliases: [n-butyl amine, butan-1-amine]
formula: C4H11N
cas: 109-73-9
molar_mass: 73.14 g/mol
Tc: 531.95 K
Pc: 42 bar
Zc: 0.2943
omega: 0.32886
T_triple: 224.05 K
cp_ideal:
  formula: R*(7.14856 + 13.4125*einstein(894/T) + 16.6182*einstein(2320/T) + 10.7003*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
