name: methyl-isobutyl-ketone
aliases: [MIBK, 4-methyl-2-pentanone, 4-methylpentan-2-one]
formula: C6H12O
cas: 108-10-1
molar_mass: 100.1589 g/mol
Tc: 574.6 K
Pc: 32.7242 bar
Zc: 0.2528
omega: 0.35599
T_triple: 189.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), through chemicals 1.5.2
