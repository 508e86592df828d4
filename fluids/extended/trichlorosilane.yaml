name: trichlorosilane
formula: Cl3HSi
cas: 10025-78-2
molar_mass: 135.4524 g/mol
Tc: 479 K
Pc: 41.7 bar
Zc: 0.2787
omega: 0.2032
T_triple: 144.95 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
