name: ethyl-propyl-sulfide
formula: C5H12S
cas: 4110-50-3
molar_mass: 104.2138 g/mol
Tc: 583.9 K
Pc: 34.46 bar
Zc: 0.2636
omega: 0.33737
T_triple: 156.12 K
cp_ideal:
  formula: R*(12.179 + 20.2746*einstein(1360/T) + 13.1549*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
