name: tribromomethane
aliases: [bromoform, tris(bromanyl)methane]
formula: CHBr3
cas: 75-25-2
molar_mass: 252.75 g/mol
Tc: 696.05 K
Pc: 60.9 bar
Zc: 0.3012
omega: 0.1562
T_triple: 281.35 K
cp_ideal:
  formula: R*(3.12904 + 5.67738*einstein(400/T) + 3.37206*einstein(1550/T) + 1.29228*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
