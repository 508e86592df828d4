name: cyclopropanecarboxylic-acid
formula: C4H6O2
cas: 1759-53-1
molar_mass: 86.08924 g/mol
Tc: 677 K
Pc: 51.2608 bar
Zc: 0.2413
omega: 0.48986
T_triple: 291.65 K
cp_ideal:
  formula: R*(-5.57943 + 0.0704195*T - 5.85245e-05*T^2 + 1.96886e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
