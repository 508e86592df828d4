name: 1-bromobutane
formula: C4H9Br
cas: 109-65-9
molar_mass: 137.0183 g/mol
Tc: 570.4 K
Pc: 40.41 bar
Zc: 0.2676
omega: 0.30948
T_triple: 160.65 K
cp_ideal:
  formula: R*(9.65946 + 22.8941*einstein(1490/T) - 12.3363*einstein(2110/T) + 16.1728*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
