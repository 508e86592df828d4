name: 2,5-dimethyl-1,5-hexadiene
aliases: [bimethallyl]
formula: C8H14
cas: 627-58-7
molar_mass: 110.1968 g/mol
Tc: 567 K
Pc: 27.4 bar
Zc: 0.2586
omega: 0.32409
T_triple: 197.55 K
cp_ideal:
  formula: R*(-1.17241 + 0.0870339*T - 5.55418e-05*T^2 + 1.47213e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
