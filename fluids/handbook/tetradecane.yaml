name: tetradecane
aliases: [n-tetradecane]
formula: C14H30
cas: 629-59-4
molar_mass: 198.39 g/mol
Tc: 693.05 K
Pc: 15.7 bar
Zc: 0.2262
omega: 0.64312
T_triple: 279.15 K
cp_ideal:
  formula: R*(-21.1296 + 403.665*einstein(600/T) - 743.03*einstein(811/T) + 637.774*einstein(1100/T)
    - 291.936*einstein(1480/T) + 120.423*einstein(2000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
