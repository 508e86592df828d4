name: 2,4,6-trimethylpyridine
formula: C8H11N
cas: 108-75-8
molar_mass: 121.1796 g/mol
Tc: 653 K
Pc: 33.3 bar
Zc: 0.2557
omega: 0.37357
T_triple: 228.85 K
cp_ideal:
  formula: R*(11.962 + 32.9908*einstein(1490/T) - 11.9116*einstein(2110/T) + 20.8267*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
