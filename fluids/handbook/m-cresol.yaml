name: m-cresol
aliases: [3-methylphenol]
formula: C7H8O
cas: 108-39-4
molar_mass: 108.14 g/mol
Tc: 705.85 K
Pc: 45.6 bar
Zc: 0.2421
omega: 0.44874
T_triple: 285.45 K
cp_ideal:
  formula: R*(6.52677 + 4.54291*einstein(600/T) + 15.7178*einstein(1180/T) + 12.6794*einstein(2320/T)
    + 3.58271*einstein(4570/T) + 7.70979*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
