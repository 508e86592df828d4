name: 1-hexene
aliases: [hex-1-ene]
formula: C6H12
cas: 592-41-6
molar_mass: 84.16 g/mol
Tc: 504.05 K
Pc: 31.4 bar
Zc: 0.2649
omega: 0.28039
T_triple: 133.25 K
cp_ideal:
  formula: R*(29.4734 - 29.7747*einstein(400/T) + 26.9722*einstein(986/T) + 15.932*einstein(2430/T)
    + 7.82958*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
