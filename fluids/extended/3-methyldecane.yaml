name: 3-methyldecane
formula: C11H24
cas: 13151-34-3
molar_mass: 156.3083 g/mol
Tc: 634.1 K
Pc: 19.89 bar
Zc: 0.252
omega: 0.52234
T_triple: 193.65 K
cp_ideal:
  formula: R*(65.9857 - 67.2039*einstein(200/T) + 37.3638*einstein(621/T) + 44.7842*einstein(1930/T)
    + 23.2538*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
