name: 2-ethoxyethanol
aliases: [cellosolve]
formula: C4H10O2
cas: 110-80-5
molar_mass: 90.121 g/mol
Tc: 599 K
Pc: 44.0609 bar
Zc: 0.2603
omega: 0.49439
T_triple: 203.15 K
cp_ideal:
  formula: R*(3.5003 + 0.043459*T - 1.52959e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
