name: pyrocatechol
aliases: [catechol]
formula: C6H6O2
cas: 120-80-9
molar_mass: 110.1106 g/mol
Tc: 772 K
Pc: 48.3347 bar
Zc: 0.2336
omega: 0.46067
T_triple: 377.75 K
cp_ideal:
  formula: R*(7.06124 + 16.3641*einstein(1000/T) + 11.837*einstein(2120/T) + 3.29041*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
