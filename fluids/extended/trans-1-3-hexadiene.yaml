name: trans-1,3-hexadiene
formula: C6H10
cas: 20237-34-7
molar_mass: 82.1436 g/mol
Tc: 521.1 K
Pc: 33.54 bar
Zc: 0.2609
omega: 0.28186
T_triple: 170.75 K
cp_ideal:
  formula: R*(-2.37406 + 0.0690147*T - 4.92275e-05*T^2 + 1.5034e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
