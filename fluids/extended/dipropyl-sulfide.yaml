name: dipropyl-sulfide
aliases: [propyl sulfide]
formula: C6H14S
cas: 111-47-7
molar_mass: 118.2404 g/mol
Tc: 608 K
Pc: 30.8 bar
Zc: 0.2607
omega: 0.37539
T_triple: 170.47 K
cp_ideal:
  formula: R*(14.0141 + 24.2287*einstein(1360/T) + 14.8326*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
