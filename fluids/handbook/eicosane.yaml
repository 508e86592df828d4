name: eicosane
aliases: [n-eicosane, icosane]
formula: C20H42
cas: 112-95-8
molar_mass: 282.56 g/mol
Tc: 769.63 K
Pc: 11.28 bar
Zc: 0.2129
omega: 0.8773
T_triple: 309.65 K
cp_ideal:
  formula: R*(36.1654 + 30.2885*einstein(1000/T) + 60.9858*einstein(1730/T) + 24.7316*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
