name: dichlorodiphenylsilane
formula: C12H10Cl2Si
cas: 80-10-4
molar_mass: 253.1993 g/mol
Tc: 814 K
Pc: 23.3 bar
Zc: 0.247
omega: 0.43328
T_min: 283.15 K
cp_ideal:
  formula: R*(11.8451 + 25.2192*einstein(819/T) + 24.4338*einstein(1820/T) + 9.04386*einstein(4050/T)
    + 5.11367*einstein(9000/T))
  T_min: 273 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
