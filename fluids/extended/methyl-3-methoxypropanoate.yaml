name: methyl-3-methoxypropanoate
aliases: [methyl 3-methoxypropionate]
formula: C5H10O3
cas: 3852-09-3
molar_mass: 118.1311 g/mol
Tc: 599 K
Pc: 35.787 bar
Zc: 0.2577
omega: 0.48899
T_min: 239.6 K
cp_ideal:
  formula: R*(5.92365 + 0.0433991*T - 5.1236e-06*T^2 - 7.64932e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
