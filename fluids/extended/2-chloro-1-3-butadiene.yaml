name: 2-chloro-1,3-butadiene
aliases: [chloroprene]
formula: C4H5Cl
cas: 126-99-8
molar_mass: 88.5355 g/mol
Tc: 525 K
Pc: 42.6 bar
Zc: 0.2614
omega: 0.19666
T_triple: 143.15 K
cp_ideal:
  formula: R*(-0.576351 + 0.050915*T - 4.38054e-05*T^2 + 1.51553e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
