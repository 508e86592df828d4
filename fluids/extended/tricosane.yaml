name: tricosane
formula: C23H48
cas: 638-67-5
molar_mass: 324.6272 g/mol
Tc: 796 K
Pc: 10.2 bar
Zc: 0.2291
omega: 1.02536
T_triple: 320.55 K
cp_ideal:
  formula: R*(-2.16719 + 0.263257*T - 0.000147622*T^2 + 3.15715e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
