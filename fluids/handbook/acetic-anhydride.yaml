name: acetic-anhydride
aliases: [ethanoyl ethanoate]
formula: C4H6O3
cas: 108-24-7
molar_mass: 102.09 g/mol
Tc: 606.05 K
Pc: 40 bar
Zc: 0.2302
omega: 0.45304
T_triple: 200.15 K
cp_ideal:
  formula: R*(-2.51903 + 0.0599135*T - 4.13112e-05*T^2 + 1.10845e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
