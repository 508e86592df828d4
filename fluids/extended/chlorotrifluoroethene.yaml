name: chlorotrifluoroethene
aliases: [chlorotrifluoroethylene]
formula: C2ClF3
cas: 79-38-9
molar_mass: 116.4696 g/mol
Tc: 379.15 K
Pc: 40.53 bar
Zc: 0.2718
omega: 0.24742
T_triple: 115.01 K
cp_ideal:
  formula: R*(5.53671 + 5.2815*einstein(600/T) + 4.24598*einstein(1480/T) + 1.35341*einstein(3650/T)
    - 2.03297*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
