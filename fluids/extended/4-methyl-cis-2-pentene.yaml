name: 4-methyl-cis-2-pentene
aliases: [cis-4-methyl-2-pentene]
formula: C6H12
cas: 691-38-3
molar_mass: 84.15948 g/mol
Tc: 499 K
Pc: 32.2 bar
Zc: 0.2699
omega: 0.24619
T_triple: 138.35 K
cp_ideal:
  formula: R*(-0.42878 + 0.0657541*T - 3.80338e-05*T^2 + 8.65861e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
