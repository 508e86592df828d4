name: 3-ethylheptane
formula: C9H20
cas: 15869-80-4
molar_mass: 128.2551 g/mol
Tc: 590 K
Pc: 23.9 bar
Zc: 0.2601
omega: 0.40706
T_triple: 158.25 K
cp_ideal:
  formula: R*(15.9738 + 1.6157*einstein(600/T) + 24.8262*einstein(1180/T) + 25.2853*einstein(2320/T)
    + 9.2542*einstein(4570/T) + 16.092*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
