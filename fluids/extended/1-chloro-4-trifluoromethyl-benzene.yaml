name: 1-chloro-4-(trifluoromethyl)benzene
aliases: [4-chlorobenzotrifluoride]
formula: C7H4ClF3
cas: 98-56-6
molar_mass: 180.5549 g/mol
Tc: 601 K
Pc: 30.1 bar
Zc: 0.2527
omega: 0.37337
T_triple: 240.15 K
cp_ideal:
  formula: R*(-1.97126 + 0.0839982*T - 6.76604e-05*T^2 + 2.04944e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
