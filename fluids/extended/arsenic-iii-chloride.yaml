name: arsenic(iii)-chloride
formula: AsCl3
cas: 7784-34-1
molar_mass: 181.2806 g/mol
Tc: 629 K
Pc: 52.6 bar
Zc: 0.2599
omega: 0.30159
T_triple: 257.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
