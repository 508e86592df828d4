name: 2,3-dimethyloctane
formula: C10H22
cas: 7146-60-3
molar_mass: 142.2817 g/mol
Tc: 613.1 K
Pc: 21.73 bar
Zc: 0.2554
omega: 0.42715
T_min: 245.24 K
cp_ideal:
  formula: R*(11.4743 + 9.65083*einstein(600/T) + 27.0473*einstein(1180/T) + 26.1735*einstein(2320/T)
    + 13.0796*einstein(4570/T) + 13.0497*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
