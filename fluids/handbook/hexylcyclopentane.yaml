name: hexylcyclopentane
formula: C11H22
cas: 4457-00-5
molar_mass: 154.3 g/mol
Tc: 660.1 K
Pc: 21.38 bar
Zc: 0.2321
omega: 0.47616
T_triple: 200.15 K
cp_ideal:
  formula: R*(16.3645 + 25.3757*einstein(1000/T) + 36.077*einstein(2120/T) + 14.2376*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
