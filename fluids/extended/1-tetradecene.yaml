name: 1-tetradecene
formula: C14H28
cas: 1120-36-1
molar_mass: 196.3721 g/mol
Tc: 691 K
Pc: 16.27 bar
Zc: 0.241
omega: 0.65221
T_triple: 260.27 K
cp_ideal:
  formula: R*(84.7735 - 722.062*einstein(600/T) + 1561.54*einstein(828/T) - 1492.25*einstein(1140/T)
    + 938.007*einstein(1580/T) - 369.669*einstein(2170/T) + 108.161*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
