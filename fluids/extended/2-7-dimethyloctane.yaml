name: 2,7-dimethyloctane
formula: C10H22
cas: 1072-16-8
molar_mass: 142.2817 g/mol
Tc: 604 K
Pc: 21.3 bar
Zc: 0.2567
omega: 0.44354
T_triple: 219.15 K
cp_ideal:
  formula: R*(11.4545 + 10.9519*einstein(600/T) + 25.2177*einstein(1180/T) + 27.7661*einstein(2320/T)
    + 11.225*einstein(4570/T) + 15.634*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
