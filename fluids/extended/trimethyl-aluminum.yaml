name: trimethyl-aluminum
formula: C3H9Al
cas: 75-24-1
molar_mass: 72.0851 g/mol
Tc: 620 K
Pc: 40 bar
Zc: 0.2438
omega: 0.22285
T_triple: 288.42 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
