name: phenyl-glycidyl-ether
aliases: [glycidyl phenyl ether]
formula: C9H10O2
cas: 122-60-1
molar_mass: 150.1745 g/mol
Tc: 737 K
Pc: 32.9611 bar
Zc: 0.2452
omega: 0.52731
T_triple: 280 K
cp_ideal:
  formula: R*(-5.60698 + 0.103987*T - 7.12373e-05*T^2 + 1.89068e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
