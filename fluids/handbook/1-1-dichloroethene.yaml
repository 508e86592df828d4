name: 1,1-dichloroethene
aliases: [vinylidene chloride, '1,1-bis(chloranyl)ethene']
formula: C2H2Cl2
cas: 75-35-4
molar_mass: 96.94 g/mol
Tc: 482.05 K
Pc: 51.9 bar
Zc: 0.2899
omega: 0.27197
T_triple: 150.55 K
cp_ideal:
  formula: R*(3.8216 + 4.7173*einstein(600/T) + 4.71687*einstein(1480/T) + 2.38239*einstein(3650/T)
    + 1.06721*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
