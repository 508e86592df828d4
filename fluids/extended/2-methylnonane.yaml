name: 2-methylnonane
formula: C10H22
cas: 871-83-0
molar_mass: 142.2817 g/mol
Tc: 610 K
Pc: 21.2 bar
Zc: 0.2543
omega: 0.47328
T_triple: 198.85 K
cp_ideal:
  formula: R*(30.294 - 23.4658*einstein(400/T) + 40.0902*einstein(986/T) + 30.8596*einstein(2430/T)
    + 13.5581*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
