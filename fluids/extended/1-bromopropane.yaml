name: 1-bromopropane
formula: C3H7Br
cas: 106-94-5
molar_mass: 122.9917 g/mol
Tc: 536.94 K
Pc: 42.6747 bar
Zc: 0.2569
omega: 0.23411
T_triple: 163.05 K
cp_ideal:
  formula: R*(7.71853 + 16.7269*einstein(1490/T) - 7.50647*einstein(2110/T) + 11.3388*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
