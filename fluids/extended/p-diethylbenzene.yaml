name: p-diethylbenzene
aliases: ['1,4-diethylbenzene']
formula: C10H14
cas: 105-05-5
molar_mass: 134.2182 g/mol
Tc: 657.9 K
Pc: 28.03 bar
Zc: 0.254
omega: 0.40001
T_triple: 229.85 K
cp_ideal:
  formula: R*(14.9255 + 39.9458*einstein(1490/T) - 15.2533*einstein(2110/T) + 24.6603*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
