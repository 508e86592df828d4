name: n,n-diethylaniline
formula: C10H15N
cas: 91-66-7
molar_mass: 149.24 g/mol
Tc: 702 K
Pc: 28.5 bar
Zc: 0.2719
omega: 0.42615
T_triple: 235.05 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
