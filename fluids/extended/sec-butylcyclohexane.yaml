name: sec-butylcyclohexane
formula: C10H20
cas: 7058-01-7
molar_mass: 140.2658 g/mol
Tc: 668 K
Pc: 31.0531 bar
Zc: 0.2821
omega: 0.33329
T_min: 267.2 K
cp_ideal:
  formula: R*(-8.8387 + 0.130115*T - 7.26926e-05*T^2 + 1.40598e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
