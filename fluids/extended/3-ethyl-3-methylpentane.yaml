name: 3-ethyl-3-methylpentane
formula: C8H18
cas: 1067-08-9
molar_mass: 114.2285 g/mol
Tc: 576.5 K
Pc: 28.1 bar
Zc: 0.2689
omega: 0.30566
T_triple: 182.35 K
cp_ideal:
  formula: R*(11.1424 - 0.701013*einstein(400/T) + 26.7857*einstein(986/T) + 27.8768*einstein(2430/T)
    + 16.7133*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
