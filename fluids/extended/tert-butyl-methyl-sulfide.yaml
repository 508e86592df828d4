name: tert-butyl-methyl-sulfide
formula: C5H12S
cas: 6163-64-0
molar_mass: 104.2138 g/mol
Tc: 570 K
Pc: 35.4 bar
Zc: 0.2722
omega: 0.23451
T_triple: 187.85 K
cp_ideal:
  formula: R*(12.3166 + 23.0418*einstein(1360/T) - 3.93273*einstein(2020/T) + 15.4274*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
