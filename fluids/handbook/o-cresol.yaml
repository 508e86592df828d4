name: o-cresol
aliases: [2-methylphenol]
formula: C7H8O
cas: 95-48-7
molar_mass: 108.14 g/mol
Tc: 697.55 K
Pc: 50.1 bar
Zc: 0.2439
omega: 0.43325
T_triple: 304.15 K
cp_ideal:
  formula: R*(8.49144 + 1.73521*einstein(600/T) + 16.9708*einstein(1180/T) + 11.8175*einstein(2320/T)
    + 4.90595*einstein(4570/T) + 4.15844*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
