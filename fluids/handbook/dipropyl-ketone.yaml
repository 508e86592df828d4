name: dipropyl-ketone
aliases: [4-heptanone, heptan-4-one]
formula: C7H14O
cas: 123-19-3
molar_mass: 114.19 g/mol
Tc: 602 K
Pc: 29.2 bar
Zc: 0.2533
omega: 0.41217
T_triple: 240.55 K
cp_ideal:
  formula: R*(12.6002 + 2.36313*einstein(400/T) + 8.97424*einstein(862/T) + 22.9823*einstein(1860/T)
    + 11.1481*einstein(4000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
