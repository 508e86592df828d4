name: chloroacetic-acid
aliases: [2-chloranylethanoic acid]
formula: C2H3ClO2
cas: 79-11-8
molar_mass: 94.5 g/mol
Tc: 686.05 K
Pc: 57.8 bar
Zc: 0.2237
omega: 0.54256
T_triple: 333.15 K
cp_ideal:
  formula: R*(2.23238 + 0.0302365*T - 2.14085e-05*T^2 + 5.96551e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and Joback's estimate for cp_ideal, through chemicals
  1.5.2
