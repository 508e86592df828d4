name: silicon-tetrachloride
aliases: [tetrachlorosilane, tetrakis(chloranyl)silane]
formula: Cl4Si
cas: 10026-04-7
molar_mass: 169.9 g/mol
Tc: 507.05 K
Pc: 35.9 bar
Zc: 0.2777
omega: 0.23178
T_triple: 204.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
