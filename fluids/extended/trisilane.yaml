name: trisilane
formula: H8Si3
cas: 7783-26-8
molar_mass: 92.32002 g/mol
Tc: 495.9 K
Pc: 36.67 bar
Zc: 0.2931
omega: 0.28157
T_triple: 155.75 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
