name: 1,2,3-trimethylbenzene
formula: C9H12
cas: 526-73-8
molar_mass: 120.19 g/mol
Tc: 664.5 K
Pc: 34.54 bar
Zc: 0.2591
omega: 0.36669
T_triple: 247.75 K
cp_ideal:
  formula: R*(9.49636 + 19.791*einstein(1000/T) + 19.2957*einstein(2120/T) + 11.247*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
