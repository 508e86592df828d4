name: 2,2-dimethylheptane
formula: C9H20
cas: 1071-26-7
molar_mass: 128.2551 g/mol
Tc: 576.7 K
Pc: 23.5 bar
Zc: 0.2631
omega: 0.38955
T_triple: 160.1 K
cp_ideal:
  formula: R*(13.607 + 4.35576*einstein(600/T) + 25.9863*einstein(1180/T) + 24.5384*einstein(2320/T)
    + 13.7892*einstein(4570/T) + 11.7422*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
