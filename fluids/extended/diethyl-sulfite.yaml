name: diethyl-sulfite
formula: C4H10O3S
cas: 623-81-4
molar_mass: 138.1854 g/mol
Tc: 624 K
Pc: 37.7 bar
Zc: 0.275
omega: 0.50499
T_min: 249.6 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
