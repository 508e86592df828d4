name: cumene
aliases: [isopropyl benzene]
formula: C9H12
cas: 98-82-8
molar_mass: 120.19 g/mol
Tc: 631.05 K
Pc: 32.09 bar
Zc: 0.2654
omega: 0.32643
T_triple: 177.15 K
cp_ideal:
  formula: R*(7.59642 + 3.99461*einstein(531/T) + 21.488*einstein(1080/T) + 17.0101*einstein(2190/T)
    + 7.0065*einstein(4440/T) + 11.7284*einstein(9000/T))
  T_min: 177.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
