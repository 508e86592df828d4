name: 3-methylstyrene
formula: C9H10
cas: 100-80-1
molar_mass: 118.1757 g/mol
Tc: 657 K
Pc: 32.9 bar
Zc: 0.2509
omega: 0.34955
T_triple: 186.85 K
cp_ideal:
  formula: R*(7.86933 + 19.4935*einstein(1000/T) + 18.1676*einstein(2120/T) + 8.14432*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
