name: thietane
formula: C3H6S
cas: 287-27-4
molar_mass: 74.14474 g/mol
Tc: 602 K
Pc: 58.6 bar
Zc: 0.2595
omega: 0.17693
T_triple: 199.96 K
cp_ideal:
  formula: R*(6.45804 - 1.28435*einstein(546/T) + 15.8453*einstein(1480/T) + 8.70794*einstein(4000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
