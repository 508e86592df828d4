name: diethyl-disulfide
formula: C4H10S2
cas: 110-81-6
molar_mass: 122.2522 g/mol
Tc: 642 K
Pc: 38.7 bar
Zc: 0.269
omega: 0.34674
T_triple: 171.65 K
cp_ideal:
  formula: R*(9.12627 + 13.4039*einstein(819/T) + 15.565*einstein(2220/T) + 9.64699*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
