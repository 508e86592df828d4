name: trans-2-decene
formula: C10H20
cas: 20063-97-2
molar_mass: 140.2658 g/mol
Tc: 619 K
Pc: 21.8 bar
Zc: 0.251
omega: 0.48289
T_min: 247.6 K
cp_ideal:
  formula: R*(-2.45163 + 0.117126*T - 7.26445e-05*T^2 + 1.86663e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
