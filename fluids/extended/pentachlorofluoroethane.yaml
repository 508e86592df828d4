name: pentachlorofluoroethane
formula: C2Cl5F
cas: 354-56-3
molar_mass: 220.2848 g/mol
Tc: 624 K
Pc: 33.4 bar
Zc: 0.253
omega: 0.2483
T_triple: 374.15 K
cp_ideal:
  formula: R*(7.9783 + 9.11632*einstein(600/T) + 4.80073*einstein(1340/T) + 0.388927*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
