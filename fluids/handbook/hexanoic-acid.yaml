name: hexanoic-acid
aliases: [caproic acid]
formula: C6H12O2
cas: 142-62-1
molar_mass: 116.16 g/mol
Tc: 660.2 K
Pc: 33.08 bar
Zc: 0.2491
omega: 0.71743
T_triple: 269.35 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
