name: nitric-oxide
aliases: [nitrogen monoxide]
formula: 'NO'
cas: 10102-43-9
molar_mass: 30.01 g/mol
Tc: 180.15 K
Pc: 64.8 bar
Zc: 0.2511
omega: 0.58255
T_triple: 112.15 K
cp_ideal:
  formula: R*(3.86636 - 0.0769136*einstein(336/T) - 0.402987*einstein(698/T) + 0.264612*einstein(1450/T)
    + 0.926573*einstein(3000/T))
  T_min: 112.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
