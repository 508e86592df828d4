name: thiophene
formula: C4H4S
cas: 110-02-1
molar_mass: 84.14 g/mol
Tc: 579.35 K
Pc: 56.9 bar
Zc: 0.2588
omega: 0.19517
T_triple: 234.85 K
cp_ideal:
  formula: R*(4.27297 + 8.53805*einstein(1000/T) + 7.08639*einstein(1650/T) + 1.42549*einstein(2730/T)
    + 3.61155*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
