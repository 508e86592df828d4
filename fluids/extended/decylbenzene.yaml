name: decylbenzene
formula: C16H26
cas: 104-72-3
molar_mass: 218.3776 g/mol
Tc: 753 K
Pc: 17.7 bar
Zc: 0.2449
omega: 0.68451
T_triple: 258.75 K
cp_ideal:
  formula: R*(182.291 - 201.948*einstein(200/T) + 65.1561*einstein(621/T) + 55.0052*einstein(1930/T)
    + 21.1027*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
