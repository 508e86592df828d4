name: 2-chlorotoluene
formula: C7H7Cl
cas: 95-49-8
molar_mass: 126.5835 g/mol
Tc: 656 K
Pc: 39.1 bar
Zc: 0.2608
omega: 0.30562
T_triple: 237.25 K
cp_ideal:
  formula: R*(-1.22558 + 0.0646127*T - 4.10802e-05*T^2 + 9.82625e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
