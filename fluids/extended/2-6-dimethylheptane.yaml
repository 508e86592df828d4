name: 2,6-dimethylheptane
formula: C9H20
cas: 1072-05-5
molar_mass: 128.2551 g/mol
Tc: 579 K
Pc: 23 bar
Zc: 0.26
omega: 0.39323
T_triple: 170.05 K
cp_ideal:
  formula: R*(9.62628 + 11.1386*einstein(600/T) + 22.3408*einstein(1180/T) + 24.8675*einstein(2320/T)
    + 11.8739*einstein(4570/T) + 11.1937*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
