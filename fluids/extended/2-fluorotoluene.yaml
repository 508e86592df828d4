name: 2-fluorotoluene
formula: C7H7F
cas: 95-52-3
molar_mass: 110.1289 g/mol
Tc: 591.2 K
Pc: 39.0486 bar
Zc: 0.2631
omega: 0.27593
T_triple: 210.65 K
cp_ideal:
  formula: R*(9.65745 + 27.989*einstein(1490/T) - 11.3757*einstein(2110/T) + 14.5191*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
