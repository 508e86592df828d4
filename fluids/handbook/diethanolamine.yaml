name: diethanolamine
aliases: [DEA, 2-(2-hydroxyethylamino)ethanol]
formula: C4H11NO2
cas: 111-42-2
molar_mass: 105.1356 g/mol
Tc: 736.6 K
Pc: 42.603 bar
Zc: 0.2428
omega: 0.95189
T_triple: 301.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
