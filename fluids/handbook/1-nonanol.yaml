name: 1-nonanol
aliases: [nonan-1-ol]
formula: C9H20O
cas: 143-08-8
molar_mass: 144.2545 g/mol
Tc: 670.9 K
Pc: 25.3249 bar
Zc: 0.2615
omega: 0.58414
T_triple: 268.15 K
cp_ideal:
  formula: R*(129.151 - 141.854*einstein(200/T) + 45.0553*einstein(621/T) + 36.3313*einstein(1930/T)
    + 15.8044*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
