name: chloroform
aliases: [trichloromethane, tris(chloranyl)methane]
formula: CHCl3
refrigerant: R20
cas: 67-66-3
molar_mass: 119.38 g/mol
Tc: 536.45 K
Pc: 55.54 bar
Zc: 0.2926
omega: 0.22797
T_triple: 209.65 K
cp_ideal:
  formula: R*(5.68834 + 4.99794*einstein(1000/T) + 1.42345*einstein(2120/T) + 0.895548*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
