name: 3-methylheptane
formula: C8H18
cas: 589-81-1
molar_mass: 114.2285 g/mol
Tc: 563.6 K
Pc: 25.5 bar
Zc: 0.2614
omega: 0.37223
T_triple: 152.67 K
cp_ideal:
  formula: R*(10.9134 + 6.18118*einstein(600/T) + 20.5828*einstein(1180/T) + 23.1426*einstein(2320/T)
    + 9.06033*einstein(4570/T) + 14.8663*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
