name: heptadecane
aliases: [n-heptadecane]
formula: C17H36
cas: 629-78-7
molar_mass: 240.47 g/mol
Tc: 736.05 K
Pc: 13.4 bar
Zc: 0.2185
omega: 0.77003
T_triple: 295.15 K
cp_ideal:
  formula: R*(30.8277 + 25.9153*einstein(1000/T) + 51.3717*einstein(1730/T) + 22.2781*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
