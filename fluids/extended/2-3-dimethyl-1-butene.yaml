name: 2,3-dimethyl-1-butene
formula: C6H12
cas: 563-78-0
molar_mass: 84.15948 g/mol
Tc: 497.7 K
Pc: 33.2208 bar
Zc: 0.2724
omega: 0.25712
T_triple: 115.88 K
cp_ideal:
  formula: R*(0.962574 + 0.0664982*T - 4.33996e-05*T^2 + 1.22981e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
