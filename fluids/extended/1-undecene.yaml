name: 1-undecene
formula: C11H22
cas: 821-95-4
molar_mass: 154.2924 g/mol
Tc: 637.8 K
Pc: 20.44 bar
Zc: 0.2519
omega: 0.5232
T_triple: 224.03 K
cp_ideal:
  formula: R*(-366.503 + 4680.23*einstein(600/T) - 9998.22*einstein(785/T) + 9914.64*einstein(1030/T)
    - 6182.98*einstein(1340/T) + 2710.19*einstein(1750/T) - 849.082*einstein(2290/T) + 177.997*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
