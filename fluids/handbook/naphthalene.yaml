name: naphthalene
formula: C10H8
cas: 91-20-3
molar_mass: 128.17 g/mol
Tc: 748.45 K
Pc: 40.5 bar
Zc: 0.2648
omega: 0.30367
T_triple: 353.45 K
cp_ideal:
  formula: R*(89.7973 - 106.295*einstein(200/T) + 38.1609*einstein(621/T) + 24.1278*einstein(1930/T)
    + 9.362*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
