name: pentylcyclopentane
formula: C10H20
cas: 3741-00-2
molar_mass: 140.27 g/mol
Tc: 656.2 K
Pc: 24.67 bar
Zc: 0.2468
omega: 0.32672
T_triple: 190.15 K
cp_ideal:
  formula: R*(13.9302 + 21.7387*einstein(951/T) + 34.8416*einstein(2070/T) + 13.2078*einstein(4500/T))
  T_min: 190.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
