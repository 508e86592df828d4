name: acetylene
aliases: [ethyne]
formula: C2H2
cas: 74-86-2
molar_mass: 26.04 g/mol
Tc: 308.35 K
Pc: 61.39 bar
Zc: 0.2711
omega: 0.18968
T_triple: 192.25 K
cp_ideal:
  formula: R*(3.54165 + 3.82372*einstein(961/T) + 0.630281*einstein(2080/T) + 2.74283*einstein(4500/T))
  T_min: 192.25 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
