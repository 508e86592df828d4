name: maleic-anhydride
formula: C4H2O3
cas: 108-31-6
molar_mass: 98.05688 g/mol
Tc: 721 K
Pc: 72.8 bar
Zc: 0.2792
omega: 0.52512
T_triple: 325.71 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
