name: dibenzothiophene
formula: C12H8S
cas: 132-65-0
molar_mass: 184.2569 g/mol
Tc: 897 K
Pc: 38.6 bar
Zc: 0.265
omega: 0.39859
T_triple: 371.82 K
cp_ideal:
  formula: R*(-8.58143 + 0.129655*T - 0.000113588*T^2 + 3.95576e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
