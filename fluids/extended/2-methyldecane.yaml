name: 2-methyldecane
formula: C11H24
cas: 6975-98-0
molar_mass: 156.3083 g/mol
Tc: 631.8 K
Pc: 19.82 bar
Zc: 0.2529
omega: 0.52509
T_triple: 224.32 K
cp_ideal:
  formula: R*(18.3041 + 22.7661*einstein(1000/T) + 26.3263*einstein(1730/T) + 21.2649*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
