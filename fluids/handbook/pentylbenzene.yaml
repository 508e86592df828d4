name: pentylbenzene
formula: C11H16
cas: 538-68-1
molar_mass: 148.25 g/mol
Tc: 679.9 K
Pc: 26.04 bar
Zc: 0.2529
omega: 0.43851
T_triple: 198.05 K
cp_ideal:
  formula: R*(97.5692 - 107.211*einstein(200/T) + 38.2144*einstein(621/T) + 36.736*einstein(1930/T)
    + 17.2583*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
