name: cyclopentanone
formula: C5H8O
cas: 120-92-3
molar_mass: 84.11642 g/mol
Tc: 624.5 K
Pc: 46 bar
Zc: 0.2499
omega: 0.2874
T_triple: 221.45 K
cp_ideal:
  formula: R*(6.10918 + 9.08255*einstein(1000/T) + 12.0249*einstein(1650/T) + 7.39592*einstein(2730/T)
    + 5.12733*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
