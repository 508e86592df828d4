name: tert-butyl-ethyl-sulfide
formula: C6H14S
cas: 14290-92-7
molar_mass: 118.2404 g/mol
Tc: 588 K
Pc: 31.3 bar
Zc: 0.2695
omega: 0.28672
T_triple: 187.25 K
cp_ideal:
  formula: R*(-0.894706 + 0.0834774*T - 5.22223e-05*T^2 + 1.25685e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
