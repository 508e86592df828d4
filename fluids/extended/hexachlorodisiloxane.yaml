name: hexachlorodisiloxane
formula: Cl6OSi2
cas: 14986-21-1
molar_mass: 284.8884 g/mol
Tc: 597.4 K
Pc: 26.76 bar
Zc: 0.2796
omega: 0.33293
T_triple: 245.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
