name: acetamide
aliases: [ethanamide]
formula: C2H5NO
cas: 60-35-5
molar_mass: 59.0672 g/mol
Tc: 761 K
Pc: 65.6883 bar
Zc: 0.2232
omega: 0.41899
T_triple: 353.33 K
cp_ideal:
  formula: R*(6.43047 + 9.63661*einstein(1490/T) + 3.5058*einstein(2590/T) + 4.86512*einstein(4500/T))
  T_min: 298 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
