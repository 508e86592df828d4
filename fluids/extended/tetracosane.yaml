name: tetracosane
formula: C24H50
cas: 646-31-1
molar_mass: 338.6538 g/mol
Tc: 804 K
Pc: 9.8 bar
Zc: 0.2284
omega: 1.07162
T_triple: 323.45 K
cp_ideal:
  formula: R*(-2.27652 + 0.274683*T - 0.000154165*T^2 + 3.30027e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
