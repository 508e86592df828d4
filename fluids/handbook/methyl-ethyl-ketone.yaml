name: methyl-ethyl-ketone
aliases: [butanone, MEK, 2-butanone, butan-2-one]
formula: C4H8O
cas: 78-93-3
molar_mass: 72.11 g/mol
Tc: 535.55 K
Pc: 41.5 bar
Zc: 0.2489
omega: 0.32626
T_triple: 186.35 K
cp_ideal:
  formula: R*(8.78904 + 7.40429*einstein(1000/T) + 12.184*einstein(2120/T) + 7.35952*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
