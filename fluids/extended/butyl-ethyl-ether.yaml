name: butyl-ethyl-ether
formula: C6H14O
cas: 628-81-9
molar_mass: 102.1748 g/mol
Tc: 531 K
Pc: 29.9 bar
Zc: 0.2652
omega: 0.38402
T_triple: 149.15 K
cp_ideal:
  formula: R*(2.82817 + 0.0609136*T - 2.19932e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
