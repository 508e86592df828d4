name: p-cresol
aliases: [4-methylphenol]
formula: C7H8O
cas: 106-44-5
molar_mass: 108.14 g/mol
Tc: 704.65 K
Pc: 51.5 bar
Zc: 0.2431
omega: 0.50888
T_triple: 307.95 K
cp_ideal:
  formula: R*(6.54832 + 4.78664*einstein(600/T) + 15.1941*einstein(1180/T) + 12.8307*einstein(2320/T)
    + 3.85568*einstein(4570/T) + 7.03641*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
