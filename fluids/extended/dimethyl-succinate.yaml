name: dimethyl-succinate
formula: C6H10O4
cas: 106-65-0
molar_mass: 146.1412 g/mol
Tc: 662 K
Pc: 32.9365 bar
Zc: 0.2513
omega: 0.59253
T_triple: 291.75 K
cp_ideal:
  formula: R*(5.80338 + 0.0558352*T - 1.36389e-05*T^2 - 6.49471e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
