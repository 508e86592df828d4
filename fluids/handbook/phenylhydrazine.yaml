name: phenylhydrazine
aliases: [phenyldiazane]
formula: C6H8N2
cas: 100-63-0
molar_mass: 108.14 g/mol
Tc: 761 K
Pc: 49.1 bar
Zc: 0.324
omega: 0.53563
T_triple: 292.45 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
