name: 2,3,3-trimethylpentane
formula: C8H18
cas: 560-21-4
molar_mass: 114.2285 g/mol
Tc: 573.5 K
Pc: 28.1165 bar
Zc: 0.2685
omega: 0.28901
T_triple: 172.22 K
cp_ideal:
  formula: R*(-5.6618 + 0.117056*T - 8.62161e-05*T^2 + 3.59794e-08*T^3 - 6.41833e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
