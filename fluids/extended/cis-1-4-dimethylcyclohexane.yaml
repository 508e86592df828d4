name: cis-1,4-dimethylcyclohexane
formula: C8H16
cas: 624-29-3
molar_mass: 112.2126 g/mol
Tc: 598.15 K
Pc: 29.38 bar
Zc: 0.2585
omega: 0.2374
T_triple: 185.75 K
cp_ideal:
  formula: R*(9.03855 + 19.6578*einstein(1000/T) + 29.5528*einstein(2120/T) + 10.0146*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
