name: 2-ethyl-1-butene
formula: C6H12
cas: 760-21-4
molar_mass: 84.15948 g/mol
Tc: 505.7 K
Pc: 31.2342 bar
Zc: 0.2597
omega: 0.28067
T_triple: 141.15 K
cp_ideal:
  formula: R*(113.923 - 123.659*einstein(298/T) + 44.0442*einstein(1090/T) + 16.7381*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
