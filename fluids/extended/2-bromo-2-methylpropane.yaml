name: 2-bromo-2-methylpropane
formula: C4H9Br
cas: 507-19-7
molar_mass: 137.0183 g/mol
Tc: 524 K
Pc: 34.9704 bar
Zc: 0.239
omega: 0.27946
T_triple: 256.35 K
cp_ideal:
  formula: R*(10.2055 + 24.8676*einstein(1490/T) - 12.3238*einstein(2110/T) + 13.43*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
