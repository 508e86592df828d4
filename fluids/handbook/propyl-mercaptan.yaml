name: propyl-mercaptan
aliases: [1-propanethiol, propane-1-thiol]
formula: C3H8S
cas: 107-03-9
molar_mass: 76.16062 g/mol
Tc: 536.6 K
Pc: 46.2721 bar
Zc: 0.2634
omega: 0.23153
T_triple: 159.95 K
cp_ideal:
  formula: R*(3.88181 + 0.0213272*T + 2.47784e-05*T^2 - 4.43616e-08*T^3 + 1.86656e-11*T^4)
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
