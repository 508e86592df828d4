name: phenol
formula: C6H6O
cas: 108-95-2
molar_mass: 94.11 g/mol
Tc: 694.25 K
Pc: 61.3 bar
Zc: 0.2432
omega: 0.4423
T_triple: 314.15 K
cp_ideal:
  formula: R*(4.23085 + 7.22512*einstein(600/T) + 16.9756*einstein(1480/T) + 6.86471*einstein(3650/T)
    + 3.13542*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
