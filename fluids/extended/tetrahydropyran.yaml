name: tetrahydropyran
formula: C5H10O
cas: 142-68-7
molar_mass: 86.1323 g/mol
Tc: 572.04 K
Pc: 47.71 bar
Zc: 0.278
omega: 0.21947
T_triple: 224.05 K
cp_ideal:
  formula: R*(-6.72082 + 0.0750981*T - 4.4585e-05*T^2 + 9.30908e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
