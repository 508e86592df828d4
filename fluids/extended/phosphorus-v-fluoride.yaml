name: phosphorus(v)-fluoride
aliases: [pentafluorophosphorane]
formula: F5P
cas: 7647-19-0
molar_mass: 125.9658 g/mol
Tc: 295.7 K
Pc: 37.15 bar
Zc: 0.28
omega: 0.17317
T_triple: 179.35 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
