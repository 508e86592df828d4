name: cis-2-pentene
formula: C5H10
cas: 627-20-3
molar_mass: 70.1329 g/mol
Tc: 475 K
Pc: 36.4 bar
Zc: 0.2681
omega: 0.24531
T_triple: 121.8 K
cp_ideal:
  formula: R*(8.77745 + 17.6872*einstein(1490/T) + 6.55714*einstein(2590/T) + 8.64301*einstein(4500/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
