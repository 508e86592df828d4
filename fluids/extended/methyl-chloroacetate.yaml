name: methyl-chloroacetate
formula: C3H5ClO2
cas: 96-34-4
molar_mass: 108.5236 g/mol
Tc: 600 K
Pc: 45 bar
Zc: 0.2493
omega: 0.43651
T_triple: 240.85 K
cp_ideal:
  formula: R*(4.6258 + 0.028964*T - 7.84176e-06*T^2 - 2.83843e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
