name: 3-ethylphenol
formula: C8H10O
cas: 620-17-7
molar_mass: 122.1644 g/mol
Tc: 716.45 K
Pc: 42.9 bar
Zc: 0.2667
omega: 0.51894
T_triple: 273.15 K
cp_ideal:
  formula: R*(12.8543 + 29.3661*einstein(1490/T) + 10.7004*einstein(4500/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
