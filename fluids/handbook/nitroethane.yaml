name: nitroethane
aliases: [1-nitroethane]
formula: C2H5NO2
cas: 79-24-3
molar_mass: 75.0666 g/mol
Tc: 593 K
Pc: 51.5924 bar
Zc: 0.2469
omega: 0.38026
T_triple: 183.63 K
cp_ideal:
  formula: R*(5.66949 + 7.00755*einstein(918/T) + 9.87734*einstein(2030/T) + 4.45213*einstein(4500/T))
  T_min: 183.63 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
