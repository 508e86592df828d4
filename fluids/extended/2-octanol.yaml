name: 2-octanol
formula: C8H18O
cas: 123-96-6
molar_mass: 130.2279 g/mol
Tc: 629.8 K
Pc: 27.49 bar
Zc: 0.2545
omega: 0.58765
T_min: 251.92 K
cp_ideal:
  formula: R*(-0.0932111 + 0.0966677*T - 5.35212e-05*T^2 + 1.12214e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
