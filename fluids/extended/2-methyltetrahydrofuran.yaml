name: 2-methyltetrahydrofuran
aliases: [2-MeTHF, MeTHF]
formula: C5H10O
cas: 96-47-9
molar_mass: 86.1323 g/mol
Tc: 537 K
Pc: 37.58 bar
Zc: 0.2535
omega: 0.28505
T_triple: 137.05 K
cp_ideal:
  formula: R*(-5.39061 + 0.0730679*T - 4.35025e-05*T^2 + 9.51354e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
