name: dichloromethane
aliases: [DCM, methylene chloride, bis(chloranyl)methane]
formula: CH2Cl2
refrigerant: R30
cas: 75-09-2
molar_mass: 84.93 g/mol
Tc: 510.05 K
Pc: 60.8 bar
Zc: 0.2653
omega: 0.19787
T_triple: 178.05 K
cp_ideal:
  formula: R*(4.13297 + 1.61733*einstein(600/T) + 4.68742*einstein(1480/T) + 2.22684*einstein(3650/T)
    + 0.946243*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
