name: bromomethane
aliases: [methyl bromide, bromanylmethane]
formula: CH3Br
cas: 74-83-9
molar_mass: 94.94 g/mol
Tc: 467.05 K
Pc: 80 bar
Zc: 0.3212
omega: 0.19079
T_triple: 179.55 K
cp_ideal:
  formula: R*(4.02065 + 1.01863*einstein(898/T) + 3.65145*einstein(1540/T) + 1.69254*einstein(2630/T)
    + 2.62433*einstein(4500/T))
  T_min: 179.55 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
