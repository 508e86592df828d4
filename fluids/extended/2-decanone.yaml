name: 2-decanone
formula: C10H20O
cas: 693-54-9
molar_mass: 156.2652 g/mol
Tc: 671.8 K
Pc: 22.3337 bar
Zc: 0.2477
omega: 0.5112
T_triple: 287.15 K
cp_ideal:
  formula: R*(19.5301 + 15.0832*einstein(1000/T) + 27.2527*einstein(1730/T) + 14.1994*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
