name: cis-1,3-dimethylcyclopentane
formula: C7H14
cas: 2532-58-3
molar_mass: 98.18606 g/mol
Tc: 551 K
Pc: 34.45 bar
Zc: 0.278
omega: 0.27224
T_triple: 139.48 K
cp_ideal:
  formula: R*(7.43468 + 14.402*einstein(894/T) + 25.4364*einstein(1930/T) + 11.2643*einstein(4170/T)
    - 0.410035*einstein(9000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
