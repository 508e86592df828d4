name: hydrogen-bromide
aliases: [bromane]
formula: BrH
cas: 10035-10-6
molar_mass: 80.92 g/mol
Tc: 363.15 K
Pc: 85.52 bar
Zc: 0.2833
omega: 0.0729
T_triple: 186.25 K
cp_ideal:
  formula: R*(3.6082 - 0.000839951*T + 1.78436e-06*T^2 - 7.07534e-10*T^3 + 3.71449e-14*T^4)
  T_min: 186.25 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
