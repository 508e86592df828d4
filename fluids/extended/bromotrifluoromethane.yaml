name: bromotrifluoromethane
aliases: [bromofluoroform]
formula: CBrF3
cas: 75-63-8
molar_mass: 148.9099 g/mol
Tc: 340.15 K
Pc: 39.7 bar
Zc: 0.2753
omega: 0.16354
T_triple: 98.75 K
cp_ideal:
  formula: R*(4.61421 + 5.13185*einstein(680/T) + 3.40928*einstein(1750/T) - 0.272253*einstein(4500/T))
  T_min: 136.06 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
