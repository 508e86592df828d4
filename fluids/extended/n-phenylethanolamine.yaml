name: n-phenylethanolamine
aliases: [2-anilinoethanol]
formula: C8H11NO
cas: 122-98-5
molar_mass: 137.179 g/mol
Tc: 782 K
Pc: 41.8878 bar
Zc: 0.2612
omega: 0.68507
T_min: 283.15 K
cp_ideal:
  formula: R*(-4.11428 + 0.0956285*T - 6.27341e-05*T^2 + 1.56114e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
