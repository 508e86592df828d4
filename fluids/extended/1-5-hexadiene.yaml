name: 1,5-hexadiene
formula: C6H10
cas: 592-42-7
molar_mass: 82.1436 g/mol
Tc: 502.1 K
Pc: 32.1952 bar
Zc: 0.2605
omega: 0.25518
T_triple: 132.45 K
cp_ideal:
  formula: R*(-1.02809 + 0.0642014*T - 4.19029e-05*T^2 + 1.14259e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
