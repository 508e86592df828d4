name: carbonyl-fluoride
formula: CF2O
cas: 353-50-4
molar_mass: 66.00691 g/mol
Tc: 297 K
Pc: 57.6 bar
Zc: 0.3291
omega: 0.28843
T_triple: 159.15 K
cp_ideal:
  formula: R*(3.85165 + 3.40787*einstein(894/T) + 2.61954*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
