name: enflurane
formula: C3H2ClF5O
cas: 13838-16-9
molar_mass: 184.4924 g/mol
Tc: 474.99 K
Pc: 29.8059 bar
Zc: 0.2567
omega: 0.43096
T_min: 189.996 K
cp_ideal:
  formula: R*(4.95161 + 0.0515968*T - 3.71642e-05*T^2 + 9.33313e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
