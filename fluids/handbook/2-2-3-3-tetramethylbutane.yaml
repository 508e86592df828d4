name: 2,2,3,3-tetramethylbutane
aliases: [hexamethylethane]
formula: C8H18
cas: 594-82-1
molar_mass: 114.2285 g/mol
Tc: 568 K
Pc: 28.7096 bar
Zc: 0.2803
omega: 0.2451
T_triple: 373.96 K
cp_ideal:
  formula: R*(12.4045 - 2.00568*einstein(400/T) + 26.1257*einstein(986/T) + 30.7275*einstein(2430/T)
    + 23.4377*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
