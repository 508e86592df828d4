name: diborane
formula: B2H6
cas: 19287-45-7
molar_mass: 27.66964 g/mol
Tc: 289.8 K
Pc: 40.53 bar
Zc: 0.2836
omega: 0.12893
T_triple: 108.3 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
