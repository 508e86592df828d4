name: 3,4-xylenol
aliases: ['3,4-dimethylphenol']
formula: C8H10O
cas: 95-65-8
molar_mass: 122.1644 g/mol
Tc: 729.95 K
Pc: 50 bar
Zc: 0.2846
omega: 0.57515
T_triple: 338.25 K
cp_ideal:
  formula: R*(8.90087 + 7.67703*einstein(600/T) + 15.6501*einstein(1180/T) + 14.8332*einstein(2320/T)
    + 6.01914*einstein(4570/T) + 5.81754*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
