name: trichloroacetic-acid
aliases: ['2,2,2-tris(chloranyl)ethanoic acid']
formula: C2HCl3O2
cas: 76-03-9
molar_mass: 163.39 g/mol
Tc: 688.05 K
Pc: 48.1 bar
Zc: 0.2597
omega: 0.54861
T_triple: 330.15 K
cp_ideal:
  formula: R*(2.38981 + 0.0470024*T - 4.69784e-05*T^2 + 1.6778e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and Joback's estimate for cp_ideal, through chemicals
  1.5.2
