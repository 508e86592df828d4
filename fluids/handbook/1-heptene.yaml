name: 1-heptene
aliases: [hept-1-ene]
formula: C7H14
cas: 592-76-7
molar_mass: 98.19 g/mol
Tc: 537.4 K
Pc: 29.2 bar
Zc: 0.263
omega: 0.34379
T_triple: 154.25 K
cp_ideal:
  formula: R*(-236.275 + 2979.77*einstein(600/T) - 6331.28*einstein(785/T) + 6237.28*einstein(1030/T)
    - 3864.46*einstein(1340/T) + 1686.08*einstein(1750/T) - 530.647*einstein(2290/T) + 115.128*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
