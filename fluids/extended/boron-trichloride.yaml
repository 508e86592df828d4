name: boron-trichloride
formula: BCl3
cas: 10294-34-5
molar_mass: 117.17 g/mol
Tc: 451.95 K
Pc: 38.71 bar
Zc: 0.2489
omega: 0.15264
T_triple: 165.85 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
