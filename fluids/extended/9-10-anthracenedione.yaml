name: 9,10-anthracenedione
aliases: [anthraquinone]
formula: C14H8O2
cas: 84-65-1
molar_mass: 208.2121 g/mol
Tc: 900 K
Pc: 31.5 bar
Zc: 0.2377
omega: 0.66002
T_triple: 557.95 K
cp_ideal:
  formula: R*(-3.27742 + 0.109135*T - 6.01506e-05*T^2 + 1.0584e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
