name: anthracene
formula: C14H10
cas: 120-12-7
molar_mass: 178.2292 g/mol
Tc: 873 K
Pc: 29 bar
Zc: 0.2306
omega: 0.48134
T_triple: 489.15 K
cp_ideal:
  formula: R*(109.728 - 129.778*einstein(200/T) + 50.2542*einstein(621/T) + 32.0407*einstein(1930/T)
    + 11.763*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
