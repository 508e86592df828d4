name: pentacosane
formula: C25H52
cas: 629-99-2
molar_mass: 352.6804 g/mol
Tc: 812 K
Pc: 9.5 bar
Zc: 0.2281
omega: 1.10854
T_triple: 326.45 K
cp_ideal:
  formula: R*(-2.38584 + 0.286109*T - 0.000160708*T^2 + 3.4434e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
