name: 1-chloropentane
aliases: [1-chloranylpentane]
formula: C5H11Cl
cas: 543-59-9
molar_mass: 106.6 g/mol
Tc: 568.05 K
Pc: 33.5 bar
Zc: 0.2495
omega: 0.33422
T_triple: 174.15 K
cp_ideal:
  formula: R*(10.3699 + 2.24657*einstein(600/T) + 21.085*einstein(1480/T) + 12.2172*einstein(3650/T)
    + 2.50402*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
