name: propionaldehyde
aliases: [propanal]
formula: C3H6O
cas: 123-38-6
molar_mass: 58.07914 g/mol
Tc: 504.4 K
Pc: 49.189 bar
Zc: 0.2393
omega: 0.25581
T_triple: 170 K
cp_ideal:
  formula: R*(8.26509 + 0.730862*einstein(819/T) + 12.3994*einstein(1820/T) + 9.27449*einstein(4050/T)
    + 2.92534*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
