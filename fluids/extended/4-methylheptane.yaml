name: 4-methylheptane
formula: C8H18
cas: 589-53-7
molar_mass: 114.2285 g/mol
Tc: 561.7 K
Pc: 25.4 bar
Zc: 0.2614
omega: 0.37115
T_triple: 152.15 K
cp_ideal:
  formula: R*(10.387 + 6.9769*einstein(600/T) + 20.9368*einstein(1180/T) + 22.5986*einstein(2320/T)
    + 8.86829*einstein(4570/T) + 13.9718*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
