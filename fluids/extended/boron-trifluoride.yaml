name: boron-trifluoride
formula: BF3
cas: 7637-07-2
molar_mass: 67.80621 g/mol
Tc: 260.9 K
Pc: 49.9 bar
Zc: 0.2602
omega: 0.43274
T_triple: 146.35 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
