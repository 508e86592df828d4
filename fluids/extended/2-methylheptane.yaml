name: 2-methylheptane
formula: C8H18
cas: 592-27-8
molar_mass: 114.2285 g/mol
Tc: 559.7 K
Pc: 25 bar
Zc: 0.2608
omega: 0.38001
T_triple: 164.15 K
cp_ideal:
  formula: R*(10.825 + 1.86928*einstein(400/T) + 15.2676*einstein(862/T) + 27.9395*einstein(1860/T)
    + 14.3792*einstein(4000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
