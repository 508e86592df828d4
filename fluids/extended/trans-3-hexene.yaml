name: trans-3-hexene
formula: C6H12
cas: 13269-52-8
molar_mass: 84.15948 g/mol
Tc: 509 K
Pc: 31.7 bar
Zc: 0.264
omega: 0.287
T_triple: 159.45 K
cp_ideal:
  formula: R*(12.0683 + 0.443242*einstein(596/T) + 23.3963*einstein(1540/T) + 13.5955*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
