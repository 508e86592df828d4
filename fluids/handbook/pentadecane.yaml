name: pentadecane
aliases: [n-pentadecane]
formula: C15H32
cas: 629-62-9
molar_mass: 212.42 g/mol
Tc: 708.05 K
Pc: 14.8 bar
Zc: 0.2234
omega: 0.685
T_triple: 283.15 K
cp_ideal:
  formula: R*(27.4522 + 22.3768*einstein(1000/T) + 45.7613*einstein(1730/T) + 20.1135*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
