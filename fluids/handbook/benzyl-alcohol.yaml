name: benzyl-alcohol
aliases: [phenylmethanol]
formula: C7H8O
cas: 100-51-6
molar_mass: 108.14 g/mol
Tc: 720.15 K
Pc: 45.01 bar
Zc: 0.2517
omega: 0.36278
T_triple: 257.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
