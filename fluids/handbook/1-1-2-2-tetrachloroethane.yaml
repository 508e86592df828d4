name: 1,1,2,2-tetrachloroethane
aliases: ['1,1,2,2-tetrakis(chloranyl)ethane']
formula: C2H2Cl4
cas: 79-34-5
molar_mass: 167.85 g/mol
Tc: 645.05 K
Pc: 40.9 bar
Zc: 0.2476
omega: 0.25304
T_triple: 229.25 K
cp_ideal:
  formula: R*(7.2752 + 8.55078*einstein(894/T) + 2.88807*einstein(1640/T) + 3.10354*einstein(3000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
