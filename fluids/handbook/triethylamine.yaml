name: triethylamine
aliases: [Et3N, 'n,n-diethylethanamine']
formula: C6H15N
cas: 121-44-8
molar_mass: 101.19 g/mol
Tc: 535.15 K
Pc: 30.4 bar
Zc: 0.2659
omega: 0.31777
T_triple: 158.35 K
cp_ideal:
  formula: R*(17.175 - 3.58932*einstein(596/T) + 31.1436*einstein(1540/T) + 15.8492*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
