name: butyric-acid
aliases: [butanoic acid]
formula: C4H8O2
cas: 107-92-6
molar_mass: 88.11 g/mol
Tc: 615.75 K
Pc: 40.64 bar
Zc: 0.2316
omega: 0.68138
T_triple: 267.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
