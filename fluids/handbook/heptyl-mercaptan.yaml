name: heptyl-mercaptan
aliases: [1-heptanethiol, heptane-1-thiol]
formula: C7H16S
cas: 1639-09-4
molar_mass: 132.2669 g/mol
Tc: 645 K
Pc: 27.7181 bar
Zc: 0.2403
omega: 0.42285
T_triple: 229.92 K
cp_ideal:
  formula: R*(14.8672 + 7.47311*einstein(819/T) + 24.4246*einstein(1590/T) + 14.667*einstein(3090/T)
    + 13.4607*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
