name: ethyl-chloroacetate
formula: C4H7ClO2
cas: 105-39-5
molar_mass: 122.5502 g/mol
Tc: 618 K
Pc: 37.9 bar
Zc: 0.2485
omega: 0.39567
T_triple: 252.15 K
cp_ideal:
  formula: R*(4.35911 + 0.0415061*T - 1.66878e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
