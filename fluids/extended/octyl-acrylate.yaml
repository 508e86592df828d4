name: octyl-acrylate
formula: C11H20O2
cas: 2499-59-4
molar_mass: 184.2753 g/mol
Tc: 669.5 K
Pc: 21.22 bar
Zc: 0.2545
omega: 0.69262
T_min: 267.8 K
cp_ideal:
  formula: R*(1.84101 + 0.117148*T - 6.0485e-05*T^2 + 9.62179e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
