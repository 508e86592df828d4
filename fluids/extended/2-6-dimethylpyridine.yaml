name: 2,6-dimethylpyridine
aliases: ['2,6-lutidine']
formula: C7H9N
cas: 108-48-5
molar_mass: 107.1531 g/mol
Tc: 623.75 K
Pc: 37.5 bar
Zc: 0.2591
omega: 0.34842
T_triple: 267.03 K
cp_ideal:
  formula: R*(7.07681 + 3.34399*einstein(600/T) + 15.3553*einstein(1180/T) + 16.0921*einstein(2320/T)
    + 4.45051*einstein(4570/T) + 7.71141*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
