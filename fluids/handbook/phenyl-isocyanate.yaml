name: phenyl-isocyanate
aliases: [isocyanatobenzene]
formula: C7H5NO
cas: 103-71-9
molar_mass: 119.1207 g/mol
Tc: 653 K
Pc: 40.6257 bar
Zc: 0.2769
omega: 0.4126
T_triple: 243.15 K
cp_ideal:
  formula: R*(-3.43588 + 0.076411*T - 6.02607e-05*T^2 + 1.86387e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
