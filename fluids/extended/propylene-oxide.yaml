name: propylene-oxide
aliases: ['1,2-epoxypropane', methyloxirane]
formula: C3H6O
cas: 75-56-9
molar_mass: 58.07914 g/mol
Tc: 482.25 K
Pc: 49.2 bar
Zc: 0.2473
omega: 0.26717
T_triple: 161.25 K
cp_ideal:
  formula: R*(5.45705 + 0.210924*einstein(579/T) + 8.79291*einstein(1150/T) + 8.50112*einstein(2280/T)
    + 3.86041*einstein(4530/T) + 3.17537*einstein(9000/T))
  T_min: 192.9 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
