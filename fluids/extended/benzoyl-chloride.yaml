name: benzoyl-chloride
formula: C7H5ClO
cas: 98-88-4
molar_mass: 140.567 g/mol
Tc: 697 K
Pc: 40.6 bar
Zc: 0.2585
omega: 0.4167
T_triple: 272.65 K
cp_ideal:
  formula: R*(-2.06027 + 0.0683989*T - 4.68942e-05*T^2 + 1.17338e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
