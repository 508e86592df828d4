name: tert-butyl-methacrylate
formula: C8H14O2
cas: 585-07-9
molar_mass: 142.1956 g/mol
Tc: 588.3 K
Pc: 27.27 bar
Zc: 0.2672
omega: 0.40174
T_min: 235.32 K
cp_ideal:
  formula: R*(-0.73727 + 0.0979955*T - 6.17959e-05*T^2 + 1.41921e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
