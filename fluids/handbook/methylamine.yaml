name: methylamine
aliases: [methanamine]
formula: CH5N
refrigerant: R630
cas: 74-89-5
molar_mass: 31.06 g/mol
Tc: 430.05 K
Pc: 74.6 bar
Zc: 0.3208
omega: 0.28224
T_triple: 179.65 K
cp_ideal:
  formula: R*(4.80124 - 0.370878*einstein(539/T) + 3.58238*einstein(1090/T) + 6.0293*einstein(2200/T)
    + 3.43333*einstein(4450/T) + 2.35205*einstein(9000/T))
  T_min: 179.65 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
