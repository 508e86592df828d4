name: ethyl-bromide
aliases: [bromoethane, bromanylethane]
formula: C2H5Br
cas: 74-96-4
molar_mass: 108.97 g/mol
Tc: 503.75 K
Pc: 62.3 bar
Zc: 0.3197
omega: 0.25048
T_triple: 154.55 K
cp_ideal:
  formula: R*(5.00374 + 2.38581*einstein(773/T) + 6.04562*einstein(1390/T) + 4.31817*einstein(2500/T)
    + 3.56795*einstein(4500/T))
  T_min: 154.55 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
