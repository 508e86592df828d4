name: 1,3-dibromopropane
formula: C3H6Br2
cas: 109-64-8
molar_mass: 201.8877 g/mol
Tc: 680.6 K
Pc: 46.48 bar
Zc: 0.2621
omega: 0.29006
T_triple: 238.15 K
cp_ideal:
  formula: R*(1.98967 + 0.0439235*T - 3.39409e-05*T^2 + 1.11492e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
