name: 1,3-butadiene
aliases: [butadiene, 'buta-1,3-diene']
formula: C4H6
cas: 106-99-0
molar_mass: 54.09 g/mol
Tc: 425.15 K
Pc: 42.77 bar
Zc: 0.2671
omega: 0.18991
T_triple: 164.25 K
cp_ideal:
  formula: R*(5.11061 + 4.85054*einstein(821/T) + 4.32072*einstein(1260/T) + 9.65818*einstein(1920/T)
    - 2.03191*einstein(2940/T) + 5.42251*einstein(4500/T))
  T_min: 164.25 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
