name: carbon-disulfide
aliases: [carbon disulphide, methanedithione]
formula: CS2
cas: 75-15-0
molar_mass: 76.14 g/mol
Tc: 552.05 K
Pc: 79 bar
Zc: 0.2753
omega: 0.12084
T_triple: 161.55 K
cp_ideal:
  formula: R*(4.47425 + 1.91385*einstein(894/T) + 1.08819*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
