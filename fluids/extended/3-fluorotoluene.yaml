name: 3-fluorotoluene
formula: C7H7F
cas: 352-70-5
molar_mass: 110.1289 g/mol
Tc: 591.8 K
Pc: 39.1468 bar
Zc: 0.2633
omega: 0.29849
T_triple: 183.95 K
cp_ideal:
  formula: R*(9.47893 + 28.6566*einstein(1490/T) - 12.2434*einstein(2110/T) + 14.9495*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
