name: acetaldoxime
formula: C2H5NO
cas: 107-29-9
molar_mass: 59.0672 g/mol
Tc: 568 K
Pc: 60.4 bar
Zc: 0.2452
omega: 0.6398
T_triple: 298.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
