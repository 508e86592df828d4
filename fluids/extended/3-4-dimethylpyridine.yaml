name: 3,4-dimethylpyridine
formula: C7H9N
cas: 583-58-4
molar_mass: 107.1531 g/mol
Tc: 683.771 K
Pc: 40.6643 bar
Zc: 0.2601
omega: 0.32837
T_triple: 262.7 K
cp_ideal:
  formula: R*(8.87463 + 13.9902*einstein(1000/T) + 17.584*einstein(2120/T) + 7.4347*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
