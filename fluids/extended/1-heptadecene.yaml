name: 1-heptadecene
formula: C17H34
cas: 6765-39-5
molar_mass: 238.4519 g/mol
Tc: 736 K
Pc: 14.1 bar
Zc: 0.2402
omega: 0.7527
T_triple: 283.85 K
cp_ideal:
  formula: R*(-871.406 + 2695.8*einstein(400/T) - 2673.83*einstein(628/T) + 1179.75*einstein(986/T)
    - 325.597*einstein(1550/T) + 147.924*einstein(2430/T) - 47.2163*einstein(3820/T) + 36.6562*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
