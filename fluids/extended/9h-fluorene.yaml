name: 9h-fluorene
aliases: [fluorene]
formula: C13H10
cas: 86-73-7
molar_mass: 166.2185 g/mol
Tc: 836 K
Pc: 32.4662 bar
Zc: 0.2404
omega: 0.38692
T_triple: 387.91 K
cp_ideal:
  formula: R*(12.9897 + 50.6314*einstein(1490/T) - 21.4638*einstein(2110/T) + 22.6072*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
