name: 3,5-dimethylpyridine
formula: C7H9N
cas: 591-22-0
molar_mass: 107.1531 g/mol
Tc: 667.2792 K
Pc: 38.1939 bar
Zc: 0.2519
omega: 0.34278
T_triple: 266.81 K
cp_ideal:
  formula: R*(7.62603 + 14.9365*einstein(1000/T) + 17.9433*einstein(2120/T) + 7.28184*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
