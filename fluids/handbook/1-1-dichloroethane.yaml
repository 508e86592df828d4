name: 1,1-dichloroethane
aliases: ['1,1-bis(chloranyl)ethane']
formula: C2H4Cl2
cas: 75-34-3
molar_mass: 98.96 g/mol
Tc: 523.05 K
Pc: 50.7 bar
Zc: 0.28
omega: 0.23403
T_triple: 176.15 K
cp_ideal:
  formula: R*(6.09598 + 6.8001*einstein(1000/T) + 5.29783*einstein(2120/T) + 3.31036*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
