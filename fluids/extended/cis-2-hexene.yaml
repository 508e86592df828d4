name: cis-2-hexene
formula: C6H12
cas: 7688-21-3
molar_mass: 84.15948 g/mol
Tc: 511.4 K
Pc: 31.6 bar
Zc: 0.261
omega: 0.2873
T_triple: 132.03 K
cp_ideal:
  formula: R*(6.33932 + 16.6192*einstein(894/T) + 19.6333*einstein(2320/T) + 12.9472*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
