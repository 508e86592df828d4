name: propylamine
aliases: [propan-1-amine]
formula: C3H9N
cas: 107-10-8
molar_mass: 59.11 g/mol
Tc: 496.95 K
Pc: 47.4 bar
Zc: 0.2987
omega: 0.28003
T_triple: 190.15 K
cp_ideal:
  formula: R*(6.71213 + 7.98738*einstein(951/T) + 13.5628*einstein(2070/T) + 7.54741*einstein(4500/T))
  T_min: 190.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
