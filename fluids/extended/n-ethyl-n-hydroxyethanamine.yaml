name: n-ethyl-n-hydroxyethanamine
aliases: ['n,n-diethylhydroxylamine']
formula: C4H11NO
cas: 3710-84-7
molar_mass: 89.13624 g/mol
Tc: 567 K
Pc: 41.3 bar
Zc: 0.2649
omega: 0.71881
T_triple: 283.15 K
cp_ideal:
  formula: R*(-0.739434 + 0.0651563*T - 4.05077e-05*T^2 + 1.00548e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
