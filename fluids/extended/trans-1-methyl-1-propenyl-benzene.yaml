name: trans-(1-methyl-1-propenyl)benzene
formula: C10H12
cas: 768-00-3
molar_mass: 132.2023 g/mol
Tc: 685 K
Pc: 30.1 bar
Zc: 0.249
omega: 0.35903
T_triple: 249.65 K
cp_ideal:
  formula: R*(-6.4923 + 0.107625*T - 7.66736e-05*T^2 + 2.19497e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
