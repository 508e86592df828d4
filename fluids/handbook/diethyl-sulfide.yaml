name: diethyl-sulfide
aliases: [ethylsulfanylethane]
formula: C4H10S
cas: 352-93-2
molar_mass: 90.19 g/mol
Tc: 557.15 K
Pc: 39.6 bar
Zc: 0.2715
omega: 0.29017
T_triple: 169.25 K
cp_ideal:
  formula: R*(9.78965 + 3.66369*einstein(819/T) + 15.7261*einstein(1590/T) + 7.23146*einstein(3090/T)
    + 7.61763*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
