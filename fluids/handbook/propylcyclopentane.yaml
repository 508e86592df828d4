name: propylcyclopentane
formula: C8H16
cas: 2040-96-2
molar_mass: 112.22 g/mol
Tc: 596 K
Pc: 30.2 bar
Zc: 0.261
omega: 0.32773
T_triple: 155.75 K
cp_ideal:
  formula: R*(9.88913 + 8.24826*einstein(779/T) + 20.6955*einstein(1400/T) + 20.0066*einstein(2510/T)
    + 7.4782*einstein(4500/T))
  T_min: 155.75 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
