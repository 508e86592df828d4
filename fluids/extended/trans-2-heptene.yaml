name: trans-2-heptene
formula: C7H14
cas: 14686-13-6
molar_mass: 98.18606 g/mol
Tc: 543.1 K
Pc: 28.5 bar
Zc: 0.26
omega: 0.33927
T_triple: 163.68 K
cp_ideal:
  formula: R*(-2.12365 + 0.0828484*T - 5.30161e-05*T^2 + 1.43725e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
