name: sec-butylamine
formula: C4H11N
cas: 13952-84-6
molar_mass: 73.13684 g/mol
Tc: 514.3 K
Pc: 40 bar
Zc: 0.265
omega: 0.28243
T_triple: 168.65 K
cp_ideal:
  formula: R*(6.61405 + 14.1206*einstein(894/T) + 16.9494*einstein(2320/T) + 7.75401*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
