name: cis-decahydronaphthalene
formula: C10H18
cas: 493-01-6
molar_mass: 138.2499 g/mol
Tc: 703.6 K
Pc: 32 bar
Zc: 0.2641
omega: 0.27168
T_triple: 230.25 K
cp_ideal:
  formula: R*(12.2189 + 49.732*einstein(1490/T) - 15.4152*einstein(2110/T) + 31.2836*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
