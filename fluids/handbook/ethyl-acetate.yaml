name: ethyl-acetate
aliases: [ethyl ethanoate, EtOAc]
formula: C4H8O2
cas: 141-78-6
molar_mass: 88.11 g/mol
Tc: 523.2 K
Pc: 38.3 bar
Zc: 0.2519
omega: 0.36134
T_triple: 189.65 K
cp_ideal:
  formula: R*(18.0104 - 10.9101*einstein(596/T) + 23.0427*einstein(1540/T) + 5.90135*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
