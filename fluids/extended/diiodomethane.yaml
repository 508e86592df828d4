name: diiodomethane
formula: CH2I2
cas: 75-11-6
molar_mass: 267.8355 g/mol
Tc: 747 K
Pc: 54.7 bar
Zc: 0.2426
omega: 0.14135
T_triple: 279.15 K
cp_ideal:
  formula: R*(5.11215 + 4.1503*einstein(1000/T) + 1.98036*einstein(2120/T) + 1.74674*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
