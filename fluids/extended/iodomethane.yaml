name: iodomethane
aliases: [methyl iodide]
formula: CH3I
cas: 74-88-4
molar_mass: 141.939 g/mol
Tc: 528.2 K
Pc: 66 bar
Zc: 0.2669
omega: 0.14841
T_triple: 207.15 K
cp_ideal:
  formula: R*(3.92147 + 0.854061*einstein(600/T) + 4.35154*einstein(1480/T) + 3.42252*einstein(3650/T)
    + 1.22777*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
