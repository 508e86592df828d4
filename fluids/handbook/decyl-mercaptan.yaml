name: decyl-mercaptan
aliases: [1-decanethiol, decane-1-thiol]
formula: C10H22S
cas: 143-10-2
molar_mass: 174.3467 g/mol
Tc: 696 K
Pc: 21.2959 bar
Zc: 0.2296
omega: 0.58734
T_triple: 247.56 K
cp_ideal:
  formula: R*(21.9423 + 38.4907*einstein(1360/T) + 26.0469*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
