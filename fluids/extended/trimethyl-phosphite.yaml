name: trimethyl-phosphite
formula: C3H9O3P
cas: 121-45-9
molar_mass: 124.0755 g/mol
Tc: 574 K
Pc: 34.3011 bar
Zc: 0.2568
omega: 0.2963
T_min: 229.6 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
