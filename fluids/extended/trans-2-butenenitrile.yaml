name: trans-2-butenenitrile
aliases: [trans-crotononitrile]
formula: C4H5N
cas: 627-26-9
molar_mass: 67.0892 g/mol
Tc: 586 K
Pc: 38.8 bar
Zc: 0.2225
omega: 0.39708
T_triple: 221.65 K
cp_ideal:
  formula: R*(7.61705 - 1.22085*einstein(400/T) + 8.57021*einstein(986/T) + 9.3759*einstein(2430/T)
    + 4.41294*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
