name: allyl-glycidyl-ether
formula: C6H10O2
cas: 106-92-3
molar_mass: 114.1424 g/mol
Tc: 629 K
Pc: 36.8 bar
Zc: 0.2575
omega: 0.41217
T_min: 251.6 K
cp_ideal:
  formula: R*(-1.56089 + 0.0767939*T - 5.06106e-05*T^2 + 1.36389e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
