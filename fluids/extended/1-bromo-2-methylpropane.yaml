name: 1-bromo-2-methylpropane
formula: C4H9Br
cas: 78-77-3
molar_mass: 137.0183 g/mol
Tc: 558.7 K
Pc: 44.4571 bar
Zc: 0.2855
omega: 0.31447
T_triple: 155.35 K
cp_ideal:
  formula: R*(0.692889 + 0.0514694*T - 3.22811e-05*T^2 + 8.41906e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
