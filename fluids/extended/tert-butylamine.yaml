name: tert-butylamine
formula: C4H11N
cas: 75-64-9
molar_mass: 73.13684 g/mol
Tc: 483.9 K
Pc: 38.4 bar
Zc: 0.2721
omega: 0.26969
T_triple: 206.23 K
cp_ideal:
  formula: R*(8.80701 - 0.754281*einstein(400/T) + 14.1632*einstein(986/T) + 15.4575*einstein(2430/T)
    + 8.59589*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
