name: 4-methylpyridine
formula: C6H7N
cas: 108-89-4
molar_mass: 93.12648 g/mol
Tc: 646.15 K
Pc: 46.6 bar
Zc: 0.2615
omega: 0.30128
T_triple: 276.83 K
cp_ideal:
  formula: R*(5.92998 + 1.74131*einstein(600/T) + 14.4796*einstein(1180/T) + 12.4835*einstein(2320/T)
    + 3.62962*einstein(4570/T) + 5.32591*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
