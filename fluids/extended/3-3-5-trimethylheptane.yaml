name: 3,3,5-trimethylheptane
formula: C10H22
cas: 7154-80-5
molar_mass: 142.2817 g/mol
Tc: 609.5 K
Pc: 23.2 bar
Zc: 0.2679
omega: 0.38212
T_min: 243.8 K
cp_ideal:
  formula: R*(12.1213 + 1.0674*einstein(400/T) + 33.1706*einstein(986/T) + 34.1143*einstein(2430/T)
    + 18.822*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
