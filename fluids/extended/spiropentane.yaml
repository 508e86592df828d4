name: spiropentane
formula: C5H8
cas: 157-40-4
molar_mass: 68.11702 g/mol
Tc: 500 K
Pc: 50.6229 bar
Zc: 0.2949
omega: 0.20811
T_triple: 166.17 K
cp_ideal:
  formula: R*(6.68427 + 25.2211*einstein(1490/T) - 11.1824*einstein(2110/T) + 14.0338*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
