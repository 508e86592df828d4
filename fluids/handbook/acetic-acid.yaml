name: acetic-acid
aliases: [ethanoic acid, AcOH, HOAc, CH3COOH]
formula: C2H4O2
cas: 64-19-7
molar_mass: 60.05 g/mol
Tc: 591.95 K
Pc: 57.86 bar
Zc: 0.2114
omega: 0.46609
T_triple: 289.95 K
cp_ideal:
  formula: R*(4.73996 + 1.26867*einstein(600/T) + 8.44001*einstein(1340/T) + 7.0326*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
