name: 2-ethoxy-2-methylbutane
aliases: [ethyl tert-amyl ether]
formula: C7H16O
cas: 919-94-8
molar_mass: 116.2013 g/mol
Tc: 546 K
Pc: 28.3093 bar
Zc: 0.2705
omega: 0.35297
T_min: 218.4 K
cp_ideal:
  formula: R*(-0.294427 + 0.0879768*T - 5.02498e-05*T^2 + 1.07283e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
