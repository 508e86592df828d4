name: resorcinol
formula: C6H6O2
cas: 108-46-3
molar_mass: 110.1106 g/mol
Tc: 836 K
Pc: 61.5642 bar
Zc: 0.2571
omega: 0.45379
T_triple: 382.95 K
cp_ideal:
  formula: R*(-4.19671 + 0.0837341*T - 7.38602e-05*T^2 + 2.509e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
