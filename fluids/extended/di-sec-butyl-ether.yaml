name: di-sec-butyl-ether
formula: C8H18O
cas: 6863-58-7
molar_mass: 130.2279 g/mol
Tc: 559 K
Pc: 25.3 bar
Zc: 0.2693
omega: 0.43349
T_min: 223.6 K
cp_ideal:
  formula: R*(18.5485 + 37.8165*einstein(1490/T) - 14.8964*einstein(2110/T) + 29.1902*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
