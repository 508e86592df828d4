name: cyclopropylamine
formula: C3H7N
cas: 765-30-0
molar_mass: 57.09438 g/mol
Tc: 508.6 K
Pc: 57.48 bar
Zc: 0.2657
omega: 0.30464
T_triple: 237.77 K
cp_ideal:
  formula: R*(7.70651 + 19.6557*einstein(1490/T) - 10.5651*einstein(2110/T) + 10.9326*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
