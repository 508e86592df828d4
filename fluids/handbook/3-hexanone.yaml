name: 3-hexanone
aliases: [hexan-3-one]
formula: C6H12O
cas: 589-38-8
molar_mass: 100.1589 g/mol
Tc: 582.82 K
Pc: 33.2162 bar
Zc: 0.2591
omega: 0.3803
T_triple: 217.5 K
cp_ideal:
  formula: R*(10.1005 + 3.84845*einstein(400/T) + 6.59448*einstein(862/T) + 19.5058*einstein(1860/T)
    + 10.6841*einstein(4000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
