name: tetrafluoroethene
formula: C2F4
cas: 116-14-3
molar_mass: 100.015 g/mol
Tc: 306.45 K
Pc: 39.44 bar
Zc: 0.2701
omega: 0.22832
T_triple: 142.01 K
cp_ideal:
  formula: R*(5.1906 + 5.11142*einstein(600/T) + 4.52964*einstein(1480/T) + 1.73089*einstein(3650/T)
    - 3.03321*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
