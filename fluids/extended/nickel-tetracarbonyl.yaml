name: nickel-tetracarbonyl
formula: C4NiO4
cas: 13463-39-3
molar_mass: 170.7338 g/mol
Tc: 452.55 K
Pc: 30.4 bar
Zc: 0.2741
omega: 0.45971
T_triple: 253.85 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
