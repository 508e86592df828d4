name: hexamethylbenzene
aliases: ['1,2,3,4,5,6-hexamethylbenzene']
formula: C12H18
cas: 87-85-4
molar_mass: 162.28 g/mol
Tc: 758 K
Pc: 27.7 bar
Zc: 0.2603
omega: 0.4956
T_triple: 438.65 K
cp_ideal:
  formula: R*(-6.07654 + 0.15839*T - 0.000110288*T^2 + 3.1529e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
