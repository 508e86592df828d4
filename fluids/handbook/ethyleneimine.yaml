name: ethyleneimine
aliases: [aziridine]
formula: C2H5N
cas: 151-56-4
molar_mass: 43.0678 g/mol
Tc: 537 K
Pc: 68.5045 bar
Zc: 0.2654
omega: 0.20076
T_triple: 195.2 K
cp_ideal:
  formula: R*(4.0169 + 13.4286*einstein(1490/T) - 4.80541*einstein(2110/T) + 7.69466*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
