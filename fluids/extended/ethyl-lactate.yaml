name: ethyl-lactate
formula: C5H10O3
cas: 97-64-3
molar_mass: 118.1311 g/mol
Tc: 605 K
Pc: 37.7122 bar
Zc: 0.2608
omega: 0.5953
T_triple: 247.15 K
cp_ideal:
  formula: R*(3.29735 + 0.0557521*T - 2.24171e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
