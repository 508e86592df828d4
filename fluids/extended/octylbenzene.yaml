name: octylbenzene
aliases: [1-phenyloctane]
formula: C14H22
cas: 2189-60-8
molar_mass: 190.3245 g/mol
Tc: 729 K
Pc: 20.2 bar
Zc: 0.2474
omega: 0.57033
T_triple: 237.15 K
cp_ideal:
  formula: R*(146.817 - 162.165*einstein(200/T) + 54.0429*einstein(621/T) + 47.7475*einstein(1930/T)
    + 19.5048*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
