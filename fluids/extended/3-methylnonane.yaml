name: 3-methylnonane
formula: C10H22
cas: 5911-04-6
molar_mass: 142.2817 g/mol
Tc: 613 K
Pc: 21.6 bar
Zc: 0.255
omega: 0.4649
T_triple: 188.45 K
cp_ideal:
  formula: R*(26.8176 - 18.8273*einstein(400/T) + 38.5396*einstein(986/T) + 31.3131*einstein(2430/T)
    + 13.5107*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
