name: eicosane
aliases: [n-eicosane, icosane]
formula: C20H42
cas: 112-95-8
molar_mass: 282.5475 g/mol
Tc: 768 K
Pc: 11.7461 bar
Zc: 0.2365
omega: 0.91231
T_triple: 309.58 K
cp_ideal:
  formula: R*(36.1654 + 30.2885*einstein(1000/T) + 60.9858*einstein(1730/T) + 24.7316*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
