name: acrylic-acid
aliases: [prop-2-enoic acid]
formula: C3H4O2
cas: 79-10-7
molar_mass: 72.06266 g/mol
Tc: 615 K
Pc: 56.6117 bar
Zc: 0.2303
omega: 0.53841
T_triple: 286.15 K
cp_ideal:
  formula: R*(4.75593 + 4.64388*einstein(600/T) + 9.91096*einstein(1480/T) + 3.94758*einstein(3650/T)
    + 2.40779*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
