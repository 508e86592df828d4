name: 1-phenylethanol
formula: C8H10O
cas: 98-85-1
molar_mass: 122.1644 g/mol
Tc: 699 K
Pc: 37.7 bar
Zc: 0.2528
omega: 0.44379
T_triple: 288.15 K
cp_ideal:
  formula: R*(-4.17105 + 0.0871758*T - 5.72737e-05*T^2 + 1.42884e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
