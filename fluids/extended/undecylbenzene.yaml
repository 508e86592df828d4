name: undecylbenzene
formula: C17H28
cas: 6742-54-7
molar_mass: 232.4042 g/mol
Tc: 764 K
Pc: 16.72 bar
Zc: 0.2442
omega: 0.73602
T_triple: 256.95 K
cp_ideal:
  formula: R*(197.859 - 219.256*einstein(200/T) + 70.2542*einstein(621/T) + 58.7*einstein(1930/T)
    + 21.824*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
