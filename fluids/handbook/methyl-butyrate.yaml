name: methyl-butyrate
aliases: [methyl butanoate]
formula: C5H10O2
cas: 623-42-7
molar_mass: 102.13 g/mol
Tc: 554.5 K
Pc: 34.73 bar
Zc: 0.2564
omega: 0.37752
T_triple: 187.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
