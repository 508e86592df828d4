name: cyclohexylamine
formula: C6H13N
cas: 108-91-8
molar_mass: 99.17412 g/mol
Tc: 615 K
Pc: 42 bar
Zc: 0.2835
omega: 0.34495
T_triple: 255.45 K
cp_ideal:
  formula: R*(-7.4184 + 0.0911424*T - 5.13563e-05*T^2 + 9.71801e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
