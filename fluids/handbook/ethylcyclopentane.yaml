name: ethylcyclopentane
formula: C7H14
cas: 1640-89-7
molar_mass: 98.19 g/mol
Tc: 569.5 K
Pc: 34 bar
Zc: 0.2691
omega: 0.27024
T_triple: 134.65 K
cp_ideal:
  formula: R*(7.81698 + 4.41837*einstein(673/T) + 18.7731*einstein(1270/T) + 20.1843*einstein(2390/T)
    + 6.82553*einstein(4500/T))
  T_min: 134.65 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
