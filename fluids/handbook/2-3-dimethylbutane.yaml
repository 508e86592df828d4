name: 2,3-dimethylbutane
formula: C6H14
cas: 79-29-8
molar_mass: 86.18 g/mol
Tc: 500 K
Pc: 31.51 bar
Zc: 0.2722
omega: 0.24781
T_triple: 145.15 K
cp_ideal:
  formula: R*(-2.32585 + 0.0756114*T - 4.15948e-05*T^2 + 9.29668e-09*T^3)
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
