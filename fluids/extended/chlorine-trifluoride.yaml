name: chlorine-trifluoride
formula: ClF3
cas: 7790-91-2
molar_mass: 92.44821 g/mol
Tc: 433.7 K
Pc: 45.78 bar
Zc: 0.204
omega: 0.35332
T_triple: 196.81 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
