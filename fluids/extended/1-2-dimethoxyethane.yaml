name: 1,2-dimethoxyethane
aliases: [monoglyme, glyme]
formula: C4H10O2
cas: 110-71-4
molar_mass: 90.121 g/mol
Tc: 536.15 K
Pc: 38.71 bar
Zc: 0.262
omega: 0.34929
T_triple: 204.15 K
cp_ideal:
  formula: R*(6.04393 + 0.0309629*T + 3.39168e-06*T^2 - 8.80394e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
