name: trans-2-pentene
formula: C5H10
cas: 646-04-8
molar_mass: 70.1329 g/mol
Tc: 474.2 K
Pc: 36.6 bar
Zc: 0.2709
omega: 0.24646
T_triple: 132.95 K
cp_ideal:
  formula: R*(10.2659 + 16.2738*einstein(1490/T) + 6.48182*einstein(2590/T) + 8.78872*einstein(4500/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
