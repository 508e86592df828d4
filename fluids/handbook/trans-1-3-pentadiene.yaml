name: trans-1,3-pentadiene
aliases: [trans-piperylene]
formula: C5H8
cas: 504-60-9
molar_mass: 68.12 g/mol
Tc: 500.05 K
Pc: 37.4 bar
Zc: 0.2481
omega: 0.11534
T_triple: 185.75 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
