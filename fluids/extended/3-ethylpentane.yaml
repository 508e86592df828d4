name: 3-ethylpentane
formula: C7H16
cas: 617-78-7
molar_mass: 100.2019 g/mol
Tc: 540.6 K
Pc: 28.9 bar
Zc: 0.2661
omega: 0.30987
T_triple: 154.6 K
cp_ideal:
  formula: R*(12.711 + 1.03006*einstein(600/T) + 19.298*einstein(1180/T) + 20.2041*einstein(2320/T)
    + 9.86241*einstein(4570/T) + 9.37789*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
