name: methyl-isocyanate
aliases: [methylimino(oxidanylidene)methane]
formula: C2H3NO
cas: 624-83-9
molar_mass: 57.05132 g/mol
Tc: 488 K
Pc: 54.7958 bar
Zc: 0.2732
omega: 0.30066
T_triple: 256.15 K
cp_ideal:
  formula: R*(4.60744 + 4.93557*einstein(894/T) + 6.66039*einstein(2320/T) + 4.32729*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
