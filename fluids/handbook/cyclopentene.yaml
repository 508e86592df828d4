name: cyclopentene
formula: C5H8
cas: 142-29-0
molar_mass: 68.12 g/mol
Tc: 507 K
Pc: 48 bar
Zc: 0.279
omega: 0.19497
T_triple: 138.05 K
cp_ideal:
  formula: R*(4.76637 + 1.88421*einstein(690/T) + 7.05993*einstein(1100/T) + 12.9425*einstein(1760/T)
    + 3.74523*einstein(2820/T) + 6.22081*einstein(4500/T))
  T_min: 138.05 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
