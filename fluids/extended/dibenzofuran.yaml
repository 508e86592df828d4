name: dibenzofuran
formula: C12H8O
cas: 132-64-9
molar_mass: 168.1913 g/mol
Tc: 824 K
Pc: 36.4 bar
Zc: 0.2574
omega: 0.39581
T_triple: 355.31 K
cp_ideal:
  formula: R*(-9.12266 + 0.127561*T - 0.000109667*T^2 + 3.74528e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
