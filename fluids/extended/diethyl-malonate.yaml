name: diethyl-malonate
formula: C7H12O4
cas: 105-53-3
molar_mass: 160.1678 g/mol
Tc: 653 K
Pc: 27.8 bar
Zc: 0.2501
omega: 0.614
T_triple: 223.15 K
cp_ideal:
  formula: R*(5.69405 + 0.0672611*T - 2.01817e-05*T^2 - 5.06347e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
