name: formamide
aliases: [methanamide]
formula: CH3NO
cas: 75-12-7
molar_mass: 45.04 g/mol
Tc: 771 K
Pc: 78 bar
Zc: 0.1986
omega: 0.4124
T_triple: 275.75 K
cp_ideal:
  formula: R*(1.37168 + 0.0140265*T - 9.36952e-07*T^2 - 4.62732e-09*T^3 + 1.71847e-12*T^4)
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
