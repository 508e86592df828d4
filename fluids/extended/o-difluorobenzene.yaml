name: o-difluorobenzene
aliases: ['1,2-difluorobenzene']
formula: C6H4F2
cas: 367-11-3
molar_mass: 114.0928 g/mol
Tc: 566 K
Pc: 42.99 bar
Zc: 0.2648
omega: 0.28331
T_triple: 226.05 K
cp_ideal:
  formula: R*(6.5565 + 13.9266*einstein(1000/T) + 10.1608*einstein(2120/T) + 3.10237*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
