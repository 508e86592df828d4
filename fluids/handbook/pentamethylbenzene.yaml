name: pentamethylbenzene
aliases: ['1,2,3,4,5-pentamethylbenzene']
formula: C11H16
cas: 700-12-9
molar_mass: 148.25 g/mol
Tc: 719.2 K
Pc: 28.7 bar
Zc: 0.2578
omega: 0.46392
T_triple: 327.55 K
cp_ideal:
  formula: R*(19.0891 + 45.3919*einstein(1490/T) - 22.8769*einstein(2110/T) + 31.2409*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
