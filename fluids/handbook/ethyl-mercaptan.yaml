name: ethyl-mercaptan
aliases: [ethanethiol]
formula: C2H6S
cas: 75-08-1
molar_mass: 62.13 g/mol
Tc: 499.15 K
Pc: 54.9 bar
Zc: 0.274
omega: 0.18837
T_triple: 125.25 K
cp_ideal:
  formula: R*(2.77934 + 4.89364*einstein(250/T) - 1.06163*einstein(554/T) + 7.49676*einstein(1230/T)
    + 7.31943*einstein(2710/T) + 3.23867*einstein(6000/T))
  T_min: 125.25 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
