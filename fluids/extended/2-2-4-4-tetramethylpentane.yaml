name: 2,2,4,4-tetramethylpentane
formula: C9H20
cas: 1070-87-7
molar_mass: 128.2551 g/mol
Tc: 574.6 K
Pc: 24.9 bar
Zc: 0.2701
omega: 0.31605
T_triple: 206.62 K
cp_ideal:
  formula: R*(18.202 - 7.02626*einstein(400/T) + 30.3197*einstein(986/T) + 33.1003*einstein(2430/T)
    + 23.9451*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
