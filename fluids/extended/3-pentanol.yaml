name: 3-pentanol
formula: C5H12O
cas: 584-02-1
molar_mass: 88.14818 g/mol
Tc: 559.561 K
Pc: 37.1082 bar
Zc: 0.2571
omega: 0.52826
T_triple: 203.25 K
cp_ideal:
  formula: R*(0.234772 + 0.0623901*T - 3.38927e-05*T^2 + 6.92769e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
