name: 2,3-dihydro-1-methyl-1h-indene
aliases: [1-methylindan]
formula: C10H12
cas: 767-58-8
molar_mass: 132.2023 g/mol
Tc: 694.1 K
Pc: 34.37 bar
Zc: 0.2624
omega: 0.31702
T_min: 277.64 K
cp_ideal:
  formula: R*(-9.14671 + 0.116222*T - 8.47391e-05*T^2 + 2.49806e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
