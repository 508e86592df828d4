name: cyclooctane
formula: C8H16
cas: 292-64-8
molar_mass: 112.2126 g/mol
Tc: 647.2 K
Pc: 35.6 bar
Zc: 0.2687
omega: 0.25285
T_triple: 287.97 K
cp_ideal:
  formula: R*(9.5256 + 11.8617*einstein(1000/T) + 24.1188*einstein(1650/T) + 13.5666*einstein(2730/T)
    + 10.6369*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
