name: 1,1,2,2-tetrachlorodifluoroethane
aliases: ['tetrachloro-1,2-difluoroethane', '1,1,2,2-tetrachloro-1,2-difluoroethane']
formula: C2Cl4F2
refrigerant: R112
cas: 76-12-0
molar_mass: 203.83 g/mol
Tc: 551.05 K
Pc: 34.34 bar
Zc: 0.2629
omega: 0.29029
T_triple: 298.05 K
cp_ideal:
  formula: R*(7.12683 + 9.39613*einstein(600/T) + 5.72475*einstein(1480/T) - 0.00477774*einstein(3650/T)
    - 1.93238*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
