name: methylethyl-ether
aliases: [methoxyethane]
formula: C3H8O
cas: 540-67-0
molar_mass: 60.09502 g/mol
Tc: 437.8 K
Pc: 44.3331 bar
Zc: 0.2687
omega: 0.23465
T_triple: 160 K
cp_ideal:
  formula: R*(4.78684 + 0.0145789*T + 4.13325e-05*T^2 - 7.14094e-08*T^3 + 4.39195e-11*T^4 -
    9.70893e-15*T^5)
  T_min: 160 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
