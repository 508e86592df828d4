name: 1,2-pentadiene
aliases: ['penta-1,2-diene']
formula: C5H8
cas: 591-95-7
molar_mass: 68.12 g/mol
Tc: 500.05 K
Pc: 38 bar
Zc: 0.2521
omega: 0.15359
T_triple: 135.75 K
cp_ideal:
  formula: R*(6.54902 + 6.15236*einstein(679/T) + 15.4127*einstein(1750/T) + 9.05488*einstein(4500/T))
  T_min: 135.75 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
