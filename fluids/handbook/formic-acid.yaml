name: formic-acid
aliases: [methanoic acid, HCOOH]
formula: CH2O2
cas: 64-18-6
molar_mass: 46.02 g/mol
Tc: 588.05 K
Pc: 58.1 bar
Zc: 0.1486
omega: 0.31585
T_triple: 281.65 K
cp_ideal:
  formula: R*(4.18928 + 1.21243*einstein(1000/T) + 4.64447*einstein(1460/T) - 1.67114*einstein(2120/T)
    + 6.75562*einstein(3090/T) - 2.22764*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
