name: dichloroacetic-acid
aliases: ['2,2-bis(chloranyl)ethanoic acid']
formula: C2H2Cl2O2
cas: 79-43-6
molar_mass: 128.94 g/mol
Tc: 686.05 K
Pc: 51.7 bar
Zc: 0.24
omega: 0.55523
T_triple: 286.65 K
cp_ideal:
  formula: R*(3.58051 + 0.0317639*T - 2.42469e-05*T^2 + 6.98782e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and Joback's estimate for cp_ideal, through chemicals
  1.5.2
