name: ethyl-chloride
aliases: [chloroethane, chloranylethane]
formula: C2H5Cl
refrigerant: R160
cas: 75-00-3
molar_mass: 64.52 g/mol
Tc: 460.35 K
Pc: 52.7 bar
Zc: 0.275
omega: 0.19161
T_triple: 136.75 K
cp_ideal:
  formula: R*(4.83344 + 1.6116*einstein(600/T) + 8.76368*einstein(1480/T) + 5.72558*einstein(3650/T)
    + 1.30635*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
