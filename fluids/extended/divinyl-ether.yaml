name: divinyl-ether
aliases: [vinyl ether]
formula: C4H6O
cas: 109-93-3
molar_mass: 70.08984 g/mol
Tc: 463 K
Pc: 42.5 bar
Zc: 0.2686
omega: 0.29456
T_triple: 172.15 K
cp_ideal:
  formula: R*(2.25751 + 0.0337484*T - 1.5467e-05*T^2 + 1.97247e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
