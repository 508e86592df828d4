name: trans-2-hexene
formula: C6H12
cas: 4050-45-7
molar_mass: 84.15948 g/mol
Tc: 509.8 K
Pc: 31.68 bar
Zc: 0.2636
omega: 0.29067
T_triple: 140.05 K
cp_ideal:
  formula: R*(13.3369 - 1.45622*einstein(596/T) + 23.6285*einstein(1540/T) + 14.6768*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
