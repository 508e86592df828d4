name: propyl-acetate
aliases: [n-propyl acetate, propyl ethanoate]
formula: C5H10O2
cas: 109-60-4
molar_mass: 102.13 g/mol
Tc: 549.75 K
Pc: 33.6 bar
Zc: 0.2536
omega: 0.38988
T_triple: 178.15 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
