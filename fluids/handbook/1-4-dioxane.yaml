name: 1,4-dioxane
aliases: [dioxane]
formula: C4H8O2
cas: 123-91-1
molar_mass: 88.11 g/mol
Tc: 587.05 K
Pc: 52.08 bar
Zc: 0.2541
omega: 0.27828
T_triple: 284.95 K
cp_ideal:
  formula: R*(5.9018 + 0.968449*einstein(600/T) + 13.2477*einstein(1180/T) + 15.1344*einstein(2320/T)
    + 2.70441*einstein(4570/T) + 9.69336*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
