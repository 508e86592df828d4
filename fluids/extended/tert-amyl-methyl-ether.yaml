name: tert-amyl-methyl-ether
aliases: [TAME, 2-methoxy-2-methylbutane]
formula: C6H14O
cas: 994-05-8
molar_mass: 102.1748 g/mol
Tc: 534 K
Pc: 30.4 bar
Zc: 0.263
omega: 0.30321
T_min: 213.6 K
cp_ideal:
  formula: R*(-0.185099 + 0.0765509*T - 4.3707e-05*T^2 + 9.29705e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
