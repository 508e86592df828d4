name: trans-decahydronaphthalene
aliases: [trans-decalin]
formula: C10H18
cas: 493-02-7
molar_mass: 138.2499 g/mol
Tc: 687 K
Pc: 32 bar
Zc: 0.2712
omega: 0.29896
T_triple: 242.8 K
cp_ideal:
  formula: R*(11.6098 + 8.11063*einstein(894/T) + 41.6833*einstein(1690/T) + 7.67697*einstein(3180/T)
    + 30.464*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
