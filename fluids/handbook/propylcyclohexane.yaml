name: propylcyclohexane
formula: C9H18
cas: 1678-92-8
molar_mass: 126.24 g/mol
Tc: 639.2 K
Pc: 28.07 bar
Zc: 0.2516
omega: 0.25958
T_triple: 178.25 K
cp_ideal:
  formula: R*(10.216 + 21.0655*einstein(891/T) + 32.1249*einstein(2000/T) + 13.1067*einstein(4500/T))
  T_min: 178.25 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
