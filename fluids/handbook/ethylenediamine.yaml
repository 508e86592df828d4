name: ethylenediamine
aliases: ['ethane-1,2-diamine']
formula: C2H8N2
cas: 107-15-3
molar_mass: 60.09832 g/mol
Tc: 593 K
Pc: 62.8962 bar
Zc: 0.3368
omega: 0.47234
T_triple: 284.29 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
