name: norcarane
formula: C7H12
cas: 286-08-8
molar_mass: 96.17018 g/mol
Tc: 594 K
Pc: 40.6677 bar
Zc: 0.2708
omega: 0.27531
T_min: 237.6 K
cp_ideal:
  formula: R*(-13.1193 + 0.115582*T - 9.03245e-05*T^2 + 2.89616e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
