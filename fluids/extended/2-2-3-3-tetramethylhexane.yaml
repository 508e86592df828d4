name: 2,2,3,3-tetramethylhexane
formula: C10H22
cas: 13475-81-5
molar_mass: 142.2817 g/mol
Tc: 623 K
Pc: 25.1 bar
Zc: 0.2693
omega: 0.36632
T_triple: 219.15 K
cp_ideal:
  formula: R*(-7.53475 + 0.152539*T - 0.00012262*T^2 + 5.76719e-08*T^3 - 1.16681e-11*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
