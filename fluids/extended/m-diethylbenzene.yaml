name: m-diethylbenzene
formula: C10H14
cas: 141-93-5
molar_mass: 134.2182 g/mol
Tc: 654 K
Pc: 27.442 bar
Zc: 0.252
omega: 0.39502
T_triple: 189.25 K
cp_ideal:
  formula: R*(14.8541 + 41.2004*einstein(1490/T) - 16.759*einstein(2110/T) + 25.0347*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
