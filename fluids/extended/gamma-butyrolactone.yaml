name: gamma-butyrolactone
aliases: [GBL, butyrolactone]
formula: C4H6O2
cas: 96-48-0
molar_mass: 86.08924 g/mol
Tc: 731 K
Pc: 51.3 bar
Zc: 0.2294
omega: 0.35786
T_triple: 229.79 K
cp_ideal:
  formula: R*(6.99767 + 21.0557*einstein(1490/T) - 7.03442*einstein(2110/T) + 11.6264*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
