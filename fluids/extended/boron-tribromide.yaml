name: boron-tribromide
formula: BBr3
cas: 10294-33-4
molar_mass: 250.523 g/mol
Tc: 573.15 K
Pc: 48.7 bar
Zc: 0.2766
omega: 0.26062
T_triple: 227.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
