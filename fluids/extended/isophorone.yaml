name: isophorone
formula: C9H14O
cas: 78-59-1
molar_mass: 138.2069 g/mol
Tc: 707.6 K
Pc: 30.9 bar
Zc: 0.2541
omega: 0.41656
T_triple: 265.05 K
cp_ideal:
  formula: R*(-7.50259 + 0.118957*T - 9.08826e-05*T^2 + 3.24495e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
