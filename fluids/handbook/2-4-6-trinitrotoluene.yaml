name: 2,4,6-trinitrotoluene
aliases: [TNT, trinitrotoluene, '2-methyl-1,3,5-trinitro-benzene']
formula: C7H5N3O6
cas: 118-96-7
molar_mass: 227.1311 g/mol
Tc: 828 K
Pc: 30.1892 bar
Zc: 0.2508
omega: 0.89423
T_triple: 354 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
