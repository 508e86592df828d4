name: tert-butylbenzene
formula: C10H14
cas: 98-06-6
molar_mass: 134.2182 g/mol
Tc: 648.0765 K
Pc: 29.8338 bar
Zc: 0.2636
omega: 0.34547
T_triple: 215.31 K
cp_ideal:
  formula: R*(-7.76719 + 0.120364*T - 8.6981e-05*T^2 + 2.46799e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
