name: ethyl-acrylate
formula: C5H8O2
cas: 140-88-5
molar_mass: 100.1158 g/mol
Tc: 553 K
Pc: 36.8 bar
Zc: 0.2583
omega: 0.37398
T_triple: 202.15 K
cp_ideal:
  formula: R*(2.61006 + 0.0477834*T - 1.95454e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
