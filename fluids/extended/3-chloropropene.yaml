name: 3-chloropropene
aliases: [allyl chloride]
formula: C3H5Cl
cas: 107-05-1
molar_mass: 76.5248 g/mol
Tc: 514.15 K
Pc: 47.1 bar
Zc: 0.2595
omega: 0.15452
T_triple: 137.15 K
cp_ideal:
  formula: R*(6.84093 + 14.1122*einstein(1490/T) - 6.20023*einstein(2110/T) + 8.857*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
