name: 3-methylbutanoic-acid
aliases: [isovaleric acid]
formula: C5H10O2
cas: 503-74-2
molar_mass: 102.1317 g/mol
Tc: 629.09 K
Pc: 36.88 bar
Zc: 0.2481
omega: 0.68321
T_triple: 243.55 K
cp_ideal:
  formula: R*(0.151663 + 0.0644107*T - 3.89682e-05*T^2 + 9.11664e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
