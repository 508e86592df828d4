name: indene
formula: C9H8
cas: 95-13-6
molar_mass: 116.1598 g/mol
Tc: 693 K
Pc: 39.8157 bar
Zc: 0.2566
omega: 0.30417
T_triple: 271.7 K
cp_ideal:
  formula: R*(9.30719 + 36.6202*einstein(1490/T) - 16.0786*einstein(2110/T) + 17.2966*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
