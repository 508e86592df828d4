name: octadecane
aliases: [n-octadecane]
formula: C18H38
cas: 593-45-3
molar_mass: 254.5 g/mol
Tc: 747.05 K
Pc: 12.7 bar
Zc: 0.2168
omega: 0.81122
T_triple: 301.45 K
cp_ideal:
  formula: R*(32.6207 + 27.3237*einstein(1000/T) + 54.6449*einstein(1730/T) + 23.045*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
