name: 2,2,3-trimethylpentane
formula: C8H18
cas: 564-02-3
molar_mass: 114.2285 g/mol
Tc: 563.5 K
Pc: 27.3 bar
Zc: 0.2693
omega: 0.29763
T_triple: 160.75 K
cp_ideal:
  formula: R*(5.84034 + 15.9328*einstein(600/T) + 28.3252*einstein(1480/T) + 26.0636*einstein(3650/T)
    + 9.45906*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
