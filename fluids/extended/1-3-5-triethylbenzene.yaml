name: 1,3,5-triethylbenzene
formula: C12H18
cas: 102-25-0
molar_mass: 162.2713 g/mol
Tc: 678 K
Pc: 23 bar
Zc: 0.2497
omega: 0.51017
T_triple: 206.75 K
cp_ideal:
  formula: R*(11.2568 + 29.8415*einstein(894/T) + 33.4319*einstein(2320/T) + 14.6778*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
