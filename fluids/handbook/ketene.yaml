name: ketene
aliases: [ethenone]
formula: C2H2O
cas: 463-51-4
molar_mass: 42.04 g/mol
Tc: 370.05 K
Pc: 58.1 bar
Zc: 0.2719
omega: 0.1248
T_triple: 122.05 K
cp_ideal:
  formula: R*(3.93468 + 1.93928*einstein(610/T) + 2.77901*einstein(1190/T) + 2.0958*einstein(2310/T)
    + 2.29796*einstein(4500/T))
  T_min: 122.05 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
