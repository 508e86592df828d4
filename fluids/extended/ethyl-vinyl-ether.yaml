name: ethyl-vinyl-ether
formula: C4H8O
cas: 109-92-2
molar_mass: 72.10572 g/mol
Tc: 475.15 K
Pc: 40.7 bar
Zc: 0.2671
omega: 0.26038
T_triple: 157.35 K
cp_ideal:
  formula: R*(2.60415 + 0.03625*T - 1.29081e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
