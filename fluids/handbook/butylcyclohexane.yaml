name: butylcyclohexane
formula: C10H20
cas: 1678-93-9
molar_mass: 140.27 g/mol
Tc: 667 K
Pc: 25.7 bar
Zc: 0.2472
omega: 0.2746
T_triple: 198.35 K
cp_ideal:
  formula: R*(11.01 + 7.61969*einstein(595/T) + 25.1012*einstein(1170/T) + 29.9051*einstein(2310/T)
    + 8.94791*einstein(4560/T) + 1.06686*einstein(9000/T))
  T_min: 198.35 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
