name: ethyltrichlorosilane
aliases: [tris(chloranyl)-ethyl-silane]
formula: C2H5Cl3Si
cas: 115-21-9
molar_mass: 163.5056 g/mol
Tc: 559.95 K
Pc: 33.1991 bar
Zc: 0.2951
omega: 0.26777
T_triple: 167.55 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
