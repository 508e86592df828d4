name: 3-methyl-1-butene
formula: C5H10
cas: 563-45-1
molar_mass: 70.1329 g/mol
Tc: 452.7 K
Pc: 35.3 bar
Zc: 0.2742
omega: 0.21391
T_triple: 104.74 K
cp_ideal:
  formula: R*(8.1644 + 9.42335*einstein(894/T) + 14.1414*einstein(1930/T) + 9.2964*einstein(4170/T)
    + 1.77302*einstein(9000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
