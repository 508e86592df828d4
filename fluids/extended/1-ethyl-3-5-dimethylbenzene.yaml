name: 1-ethyl-3,5-dimethylbenzene
aliases: [5-ethyl-m-xylene]
formula: C10H14
cas: 934-74-7
molar_mass: 134.2182 g/mol
Tc: 655 K
Pc: 27.5 bar
Zc: 0.2514
omega: 0.41694
T_triple: 188.85 K
cp_ideal:
  formula: R*(-1.38421 + 0.0909211*T - 5.01921e-05*T^2 + 1.00427e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
