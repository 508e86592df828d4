name: 3-methyl-3-buten-2-one
aliases: [isopropenyl methyl ketone]
formula: C5H8O
cas: 814-78-8
molar_mass: 84.11642 g/mol
Tc: 566 K
Pc: 38.9 bar
Zc: 0.2507
omega: 0.28895
T_triple: 219.55 K
cp_ideal:
  formula: R*(0.363223 + 0.0518061*T - 3.06334e-05*T^2 + 7.03112e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
