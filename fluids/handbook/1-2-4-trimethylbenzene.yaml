name: 1,2,4-trimethylbenzene
formula: C9H12
cas: 95-63-6
molar_mass: 120.19 g/mol
Tc: 649.05 K
Pc: 32.32 bar
Zc: 0.2571
omega: 0.3781
T_triple: 229.25 K
cp_ideal:
  formula: R*(9.85175 + 17.1078*einstein(1000/T) + 23.4583*einstein(2120/T) + 8.89277*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
