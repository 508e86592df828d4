name: cyclohexyl-acetate
formula: C8H14O2
cas: 622-45-7
molar_mass: 142.1956 g/mol
Tc: 648 K
Pc: 31.2 bar
Zc: 0.2624
omega: 0.42068
T_triple: 224.64 K
cp_ideal:
  formula: R*(-5.36174 + 0.0999608*T - 4.78443e-05*T^2 + 4.38994e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
