name: cis-1,2-dichloroethene
formula: C2H2Cl2
cas: 156-59-2
molar_mass: 96.94328 g/mol
Tc: 544 K
Pc: 51.9 bar
Zc: 0.2573
omega: 0.14666
T_triple: 193.15 K
cp_ideal:
  formula: R*(5.15191 + 6.03277*einstein(1000/T) + 2.97972*einstein(2120/T) + 1.80157*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
