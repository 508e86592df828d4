name: thiirane
formula: C2H4S
cas: 420-12-2
molar_mass: 60.11816 g/mol
Tc: 547 K
Pc: 67.8 bar
Zc: 0.2605
omega: 0.16262
T_triple: 164.15 K
cp_ideal:
  formula: R*(8.46961 - 7.70295*einstein(400/T) + 10.4037*einstein(986/T) + 5.39886*einstein(2430/T)
    + 3.2937*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
