name: methylethyl-sulfide
aliases: [ethyl methyl sulfide, methylsulfanylethane]
formula: C3H8S
cas: 624-89-5
molar_mass: 76.16062 g/mol
Tc: 533 K
Pc: 42.61 bar
Zc: 0.2442
omega: 0.20921
T_triple: 167.23 K
cp_ideal:
  formula: R*(8.55064 + 13.2937*einstein(1360/T) - 2.22564*einstein(2020/T) + 10.7073*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
