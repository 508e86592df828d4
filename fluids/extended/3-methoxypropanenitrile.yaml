name: 3-methoxypropanenitrile
aliases: [3-methoxypropionitrile]
formula: C4H7NO
cas: 110-67-8
molar_mass: 85.10448 g/mol
Tc: 638 K
Pc: 36.3 bar
Zc: 0.2206
omega: 0.46075
T_triple: 210.44 K
cp_ideal:
  formula: R*(5.02161 + 0.03072*T - 6.23011e-06*T^2 - 2.97073e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
