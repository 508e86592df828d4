name: 3,3-dimethylpentane
formula: C7H16
cas: 562-49-2
molar_mass: 100.2019 g/mol
Tc: 536.4 K
Pc: 29.5 bar
Zc: 0.2709
omega: 0.26884
T_triple: 138.75 K
cp_ideal:
  formula: R*(10.0164 - 0.629363*einstein(400/T) + 23.1674*einstein(986/T) + 25.3361*einstein(2430/T)
    + 17.142*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
