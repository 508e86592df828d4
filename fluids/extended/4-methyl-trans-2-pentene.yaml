name: 4-methyl-trans-2-pentene
aliases: [trans-4-methyl-2-pentene]
formula: C6H12
cas: 674-76-0
molar_mass: 84.15948 g/mol
Tc: 496.6 K
Pc: 30.7527 bar
Zc: 0.2635
omega: 0.27063
T_triple: 132.35 K
cp_ideal:
  formula: R*(1.84962 + 0.0600039*T - 3.28317e-05*T^2 + 7.06197e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
