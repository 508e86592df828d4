name: 2-methyl-1-propanethiol
aliases: [isobutyl mercaptan]
formula: C4H10S
cas: 513-44-0
molar_mass: 90.1872 g/mol
Tc: 559 K
Pc: 40.6 bar
Zc: 0.271
omega: 0.25009
T_triple: 128.31 K
cp_ideal:
  formula: R*(11.8628 - 1.30367*einstein(546/T) + 19.5626*einstein(1480/T) + 11.9438*einstein(4000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
