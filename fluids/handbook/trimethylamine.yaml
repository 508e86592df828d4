name: trimethylamine
aliases: ['n,n-dimethylmethanamine']
formula: C3H9N
cas: 75-50-3
molar_mass: 59.11 g/mol
Tc: 433.25 K
Pc: 41.02 bar
Zc: 0.2889
omega: 0.20965
T_triple: 156.05 K
cp_ideal:
  formula: R*(7.98991 + 19.0013*einstein(1490/T) - 6.34287*einstein(2110/T) + 12.4501*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
