name: 3-buten-2-one
aliases: [methyl vinyl ketone]
formula: C4H6O
cas: 78-94-4
molar_mass: 70.08984 g/mol
Tc: 540 K
Pc: 44.03 bar
Zc: 0.245
omega: 0.31843
T_min: 216 K
cp_ideal:
  formula: R*(8.76188 + 15.3959*einstein(1490/T) - 5.50797*einstein(2110/T) + 9.76267*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
