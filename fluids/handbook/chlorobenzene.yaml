name: chlorobenzene
aliases: [monochlorobenzene, chloranylbenzene]
formula: C6H5Cl
cas: 108-90-7
molar_mass: 112.56 g/mol
Tc: 632.35 K
Pc: 45.19 bar
Zc: 0.2643
omega: 0.25002
T_triple: 227.85 K
cp_ideal:
  formula: R*(4.63875 + 5.98745*einstein(600/T) + 16.1395*einstein(1480/T) + 6.71736*einstein(3650/T)
    + 0.555018*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
