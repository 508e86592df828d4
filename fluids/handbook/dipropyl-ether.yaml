name: dipropyl-ether
aliases: [propyl ether, 1-propoxypropane]
formula: C6H14O
cas: 111-43-3
molar_mass: 102.18 g/mol
Tc: 530.6 K
Pc: 30.28 bar
Zc: 0.2617
omega: 0.36935
T_triple: 149.85 K
cp_ideal:
  formula: R*(10.3342 + 16.2521*einstein(894/T) + 23.1636*einstein(2320/T) + 13.987*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
