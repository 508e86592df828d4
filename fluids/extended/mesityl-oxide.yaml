name: mesityl-oxide
formula: C6H10O
cas: 141-79-7
molar_mass: 98.143 g/mol
Tc: 605 K
Pc: 38.5121 bar
Zc: 0.2626
omega: 0.34549
T_triple: 220.35 K
cp_ideal:
  formula: R*(-1.09207 + 0.0680453*T - 4.45008e-05*T^2 + 1.20705e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
