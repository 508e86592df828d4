name: perfluoroheptane
aliases: [hexadecafluoroheptane]
formula: C7F16
cas: 335-57-9
molar_mass: 388.0494 g/mol
Tc: 475.65 K
Pc: 16.1 bar
Zc: 0.2565
omega: 0.54287
T_triple: 221.85 K
cp_ideal:
  formula: R*(17.1604 + 23.5859*einstein(600/T) + 21.9785*einstein(1480/T) + 2.29219*einstein(3650/T)
    - 3.30526*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
