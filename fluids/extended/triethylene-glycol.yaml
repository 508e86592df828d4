name: triethylene-glycol
aliases: [TEG]
formula: C6H14O4
cas: 112-27-6
molar_mass: 150.173 g/mol
Tc: 777.2221 K
Pc: 32.9165 bar
Zc: 0.2383
omega: 0.69845
T_triple: 263.75 K
cp_ideal:
  formula: R*(7.09799 + 0.0619884*T - 1.70065e-05*T^2 - 3.58412e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
