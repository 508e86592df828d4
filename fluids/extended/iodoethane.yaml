name: iodoethane
formula: C2H5I
cas: 75-03-6
molar_mass: 155.9656 g/mol
Tc: 554 K
Pc: 47.11 bar
Zc: 0.2511
omega: 0.18022
T_triple: 162.15 K
cp_ideal:
  formula: R*(5.25399 + 5.55965*einstein(1000/T) + 6.65519*einstein(2120/T) + 3.87095*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
