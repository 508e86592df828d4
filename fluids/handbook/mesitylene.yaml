name: mesitylene
aliases: ['1,3,5-trimethylbenzene']
formula: C9H12
cas: 108-67-8
molar_mass: 120.19 g/mol
Tc: 637.3 K
Pc: 31.27 bar
Zc: 0.2551
omega: 0.39885
T_triple: 228.35 K
cp_ideal:
  formula: R*(9.69358 + 16.9472*einstein(1000/T) + 22.428*einstein(2120/T) + 10.5684*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
