name: 2,3-dimethylpentane
formula: C7H16
cas: 565-59-3
molar_mass: 100.2019 g/mol
Tc: 537.3 K
Pc: 28.8182 bar
Zc: 0.2553
omega: 0.29218
T_triple: 160 K
cp_ideal:
  formula: R*(-4.34977 + 0.0970225*T - 6.53187e-05*T^2 + 2.27562e-08*T^3 - 3.05308e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
