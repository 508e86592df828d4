name: o-diethylbenzene
aliases: ['1,2-diethylbenzene']
formula: C10H14
cas: 135-01-3
molar_mass: 134.2182 g/mol
Tc: 659 K
Pc: 28.2625 bar
Zc: 0.2521
omega: 0.3956
T_triple: 241.75 K
cp_ideal:
  formula: R*(9.05885 + 24.5943*einstein(894/T) + 25.9236*einstein(2320/T) + 12.3049*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
