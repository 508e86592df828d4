name: 2-butanol
aliases: [sec-butanol, sec-butyl alcohol, butan-2-ol]
formula: C4H10O
cas: 78-92-2
molar_mass: 74.1216 g/mol
Tc: 535.9 K
Pc: 41.88 bar
Zc: 0.2561
omega: 0.58633
T_triple: 184.71 K
cp_ideal:
  formula: R*(8.4743 + 10.7957*einstein(1000/T) + 13.1923*einstein(2120/T) + 8.3522*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
