name: acetophenone
aliases: [1-phenylethanone]
formula: C8H8O
cas: 98-86-2
molar_mass: 120.15 g/mol
Tc: 709.5 K
Pc: 38.4 bar
Zc: 0.2515
omega: 0.36663
T_triple: 292.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
