name: 2-heptyne
formula: C7H12
cas: 1119-65-9
molar_mass: 96.17018 g/mol
Tc: 603.7 K
Pc: 33.6551 bar
Zc: 0.2615
omega: 0.14269
T_min: 241.48 K
cp_ideal:
  formula: R*(1.6938 + 0.0624262*T - 3.18553e-05*T^2 + 6.14351e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
