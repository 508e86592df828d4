name: 2-ethylphenol
formula: C8H10O
cas: 90-00-6
molar_mass: 122.1644 g/mol
Tc: 703 K
Pc: 42.9 bar
Zc: 0.2702
omega: 0.47264
T_triple: 291.15 K
cp_ideal:
  formula: R*(13.4558 + 27.6984*einstein(1490/T) + 2.00265*einstein(2590/T) + 9.3542*einstein(4500/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
