name: 4-chlorophenol
formula: C6H5ClO
cas: 106-48-9
molar_mass: 128.5563 g/mol
Tc: 738 K
Pc: 53.2 bar
Zc: 0.272
omega: 0.47861
T_triple: 316.25 K
cp_ideal:
  formula: R*(-3.90885 + 0.0789347*T - 7.34335e-05*T^2 + 2.7398e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
