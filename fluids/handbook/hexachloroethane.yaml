name: hexachloroethane
aliases: ['1,1,1,2,2,2-hexakis(chloranyl)ethane']
formula: C2Cl6
cas: 67-72-1
molar_mass: 236.74 g/mol
Tc: 695.05 K
Pc: 33.4 bar
Zc: 0.238
omega: 0.23792
T_triple: 459.95 K
cp_ideal:
  formula: R*(9.192 + 8.72923*einstein(600/T) + 4.16722*einstein(1340/T) + 0.138498*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
