name: sec-butylbenzene
formula: C10H14
cas: 135-98-8
molar_mass: 134.2182 g/mol
Tc: 664.54 K
Pc: 29.5 bar
Zc: 0.2603
omega: 0.28899
T_triple: 198.0412 K
cp_ideal:
  formula: R*(-5.02606 + 0.105941*T - 6.6703e-05*T^2 + 1.59722e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
