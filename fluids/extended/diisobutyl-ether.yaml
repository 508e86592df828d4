name: diisobutyl-ether
aliases: [isobutyl ether]
formula: C8H18O
cas: 628-55-7
molar_mass: 130.2279 g/mol
Tc: 562 K
Pc: 25.3 bar
Zc: 0.2695
omega: 0.42435
T_min: 224.8 K
cp_ideal:
  formula: R*(2.49768 + 0.0830773*T - 3.14187e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
