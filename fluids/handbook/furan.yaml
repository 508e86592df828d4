name: furan
aliases: [furane]
formula: C4H4O
cas: 110-00-9
molar_mass: 68.08 g/mol
Tc: 490.15 K
Pc: 55 bar
Zc: 0.2945
omega: 0.20265
T_triple: 187.55 K
cp_ideal:
  formula: R*(3.30682 + 2.52659*einstein(563/T) + 13.5093*einstein(1420/T) + 4.86045*einstein(3570/T)
    + 1.92674*einstein(9000/T))
  T_min: 187.55 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
