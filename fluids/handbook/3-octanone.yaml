name: 3-octanone
aliases: [octan-3-one]
formula: C8H16O
cas: 106-68-3
molar_mass: 128.212 g/mol
Tc: 627.7 K
Pc: 27.0465 bar
Zc: 0.2576
omega: 0.44067
T_triple: 255.55 K
cp_ideal:
  formula: R*(16.467 + 12.8327*einstein(1000/T) + 18.0963*einstein(1730/T) + 15.2788*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
