name: di-tert-butyl-sulfide
aliases: [tert-butyl sulfide]
formula: C8H18S
cas: 107-47-1
molar_mass: 146.2935 g/mol
Tc: 623.2 K
Pc: 25.91 bar
Zc: 0.2679
omega: 0.30402
T_triple: 264.15 K
cp_ideal:
  formula: R*(-4.05679 + 0.121464*T - 8.59707e-05*T^2 + 2.40785e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
