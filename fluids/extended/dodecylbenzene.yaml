name: dodecylbenzene
formula: C18H30
cas: 123-01-3
molar_mass: 246.4308 g/mol
Tc: 780 K
Pc: 15.6 bar
Zc: 0.2407
omega: 0.73381
T_triple: 271.15 K
cp_ideal:
  formula: R*(213.326 - 236.446*einstein(200/T) + 75.3296*einstein(621/T) + 62.4036*einstein(1930/T)
    + 22.5396*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
