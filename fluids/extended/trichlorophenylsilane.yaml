name: trichlorophenylsilane
formula: C6H5Cl3Si
cas: 98-13-5
molar_mass: 211.5484 g/mol
Tc: 688 K
Pc: 29.6 bar
Zc: 0.2608
omega: 0.39643
T_triple: 233.4 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
