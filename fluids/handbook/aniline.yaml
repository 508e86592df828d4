name: aniline
aliases: [aminobenzene]
formula: C6H7N
cas: 62-53-3
molar_mass: 93.13 g/mol
Tc: 699.05 K
Pc: 53.1 bar
Zc: 0.2466
omega: 0.37777
T_triple: 267.15 K
cp_ideal:
  formula: R*(6.00629 + 15.3626*einstein(1000/T) + 12.3165*einstein(2120/T) + 4.77473*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
