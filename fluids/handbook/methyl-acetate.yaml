name: methyl-acetate
aliases: [methyl ethanoate]
formula: C3H6O2
cas: 79-20-9
molar_mass: 74.08 g/mol
Tc: 506.55 K
Pc: 47.5 bar
Zc: 0.2571
omega: 0.33075
T_triple: 175.15 K
cp_ideal:
  formula: R*(5.97713 + 8.13402*einstein(894/T) + 12.1383*einstein(2320/T) + 5.81949*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
