name: hexafluorobenzene
formula: C6F6
cas: 392-56-3
molar_mass: 186.0546 g/mol
Tc: 516.73 K
Pc: 32.73 bar
Zc: 0.2561
omega: 0.39646
T_triple: 278.25 K
cp_ideal:
  formula: R*(7.6743 + 13.3215*einstein(600/T) + 0.909633*einstein(1030/T) + 10.6123*einstein(1750/T)
    + 1.54022*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
