name: p-difluorobenzene
aliases: ['1,4-difluorobenzene']
formula: C6H4F2
cas: 540-36-3
molar_mass: 114.0928 g/mol
Tc: 556.9 K
Pc: 44 bar
Zc: 0.2682
omega: 0.30085
T_triple: 249.65 K
cp_ideal:
  formula: R*(6.42443 + 14.1722*einstein(1000/T) + 9.96306*einstein(2120/T) + 3.23191*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
