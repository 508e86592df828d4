name: phthalic-anhydride
aliases: ['2-benzofuran-1,3-dione']
formula: C8H4O3
cas: 85-44-9
molar_mass: 148.1156 g/mol
Tc: 791 K
Pc: 47.3394 bar
Zc: 0.303
omega: 0.70378
T_triple: 404.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
