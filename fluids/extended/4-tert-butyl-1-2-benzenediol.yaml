name: 4-tert-butyl-1,2-benzenediol
aliases: [4-tert-butylcatechol]
formula: C10H14O2
cas: 98-29-3
molar_mass: 166.217 g/mol
Tc: 776 K
Pc: 37.7 bar
Zc: 0.28
omega: 0.73634
T_triple: 327.15 K
cp_ideal:
  formula: R*(-9.91285 + 0.157552*T - 0.000148647*T^2 + 5.66964e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
