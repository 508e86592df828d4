name: methyl-mercaptan
aliases: [methanethiol]
formula: CH4S
cas: 74-93-1
molar_mass: 48.11 g/mol
Tc: 469.95 K
Pc: 72.3 bar
Zc: 0.2681
omega: 0.15869
T_triple: 150.15 K
cp_ideal:
  formula: R*(4.56578 + 1.70068*einstein(751/T) + 5.57197*einstein(1840/T) + 3.88829*einstein(4500/T))
  T_min: 150.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
