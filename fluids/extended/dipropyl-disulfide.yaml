name: dipropyl-disulfide
aliases: [propyl disulfide]
formula: C6H14S2
cas: 629-19-6
molar_mass: 150.3054 g/mol
Tc: 675 K
Pc: 30.3 bar
Zc: 0.263
omega: 0.42971
T_triple: 187.75 K
cp_ideal:
  formula: R*(16.9216 + 24.7779*einstein(1360/T) + 13.9421*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
