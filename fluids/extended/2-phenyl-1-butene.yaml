name: 2-phenyl-1-butene
aliases: [but-1-en-2-ylbenzene]
formula: C10H12
cas: 2039-93-2
molar_mass: 132.2023 g/mol
Tc: 666 K
Pc: 30.1 bar
Zc: 0.2559
omega: 0.35602
T_min: 266.4 K
cp_ideal:
  formula: R*(-5.14633 + 0.102811*T - 6.9349e-05*T^2 + 1.83415e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
