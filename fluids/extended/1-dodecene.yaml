name: 1-dodecene
formula: C12H24
cas: 112-41-4
molar_mass: 168.319 g/mol
Tc: 657.1 K
Pc: 18.88 bar
Zc: 0.2486
omega: 0.56293
T_triple: 237.96 K
cp_ideal:
  formula: R*(-546.688 + 6637.32*einstein(600/T) - 13917.6*einstein(785/T) + 13464.4*einstein(1030/T)
    - 8163.59*einstein(1340/T) + 3456.32*einstein(1750/T) - 1045.35*einstein(2290/T) + 209.231*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
