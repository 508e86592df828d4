name: ethyl-tert-butyl-ether
aliases: [ETBE, tert-butyl ethyl ether]
formula: C6H14O
cas: 637-92-3
molar_mass: 102.1748 g/mol
Tc: 509.4 K
Pc: 29.6149 bar
Zc: 0.2693
omega: 0.32449
T_triple: 179.15 K
cp_ideal:
  formula: R*(-0.185099 + 0.0765509*T - 4.3707e-05*T^2 + 9.29705e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
