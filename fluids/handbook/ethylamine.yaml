name: ethylamine
aliases: [ethanamine]
formula: C2H7N
refrigerant: R631
cas: 75-04-7
molar_mass: 45.09 g/mol
Tc: 456.15 K
Pc: 56.2 bar
Zc: 0.3065
omega: 0.285
T_triple: 192.15 K
cp_ideal:
  formula: R*(5.74679 + 0.557956*einstein(576/T) + 6.83344*einstein(1150/T) + 7.84428*einstein(2280/T)
    + 3.98612*einstein(4530/T) + 6.43148*einstein(9000/T))
  T_min: 192.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
