name: 3,3-dimethylhexane
formula: C8H18
cas: 563-16-6
molar_mass: 114.2285 g/mol
Tc: 562 K
Pc: 26.5 bar
Zc: 0.2664
omega: 0.32089
T_triple: 146.95 K
cp_ideal:
  formula: R*(12.0458 - 2.20567*einstein(400/T) + 28.5466*einstein(986/T) + 26.5883*einstein(2430/T)
    + 17.0259*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
