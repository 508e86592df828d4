name: ethylcyclohexane
formula: C8H16
cas: 1678-91-7
molar_mass: 112.22 g/mol
Tc: 609.15 K
Pc: 30.4 bar
Zc: 0.2581
omega: 0.24673
T_triple: 161.75 K
cp_ideal:
  formula: R*(8.02187 + 17.1836*einstein(809/T) + 30.4423*einstein(1910/T) + 13.8579*einstein(4500/T))
  T_min: 161.75 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
