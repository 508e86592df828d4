name: 1,4-dichlorobutane
formula: C4H8Cl2
cas: 110-56-5
molar_mass: 127.0123 g/mol
Tc: 641 K
Pc: 36.1 bar
Zc: 0.2456
omega: 0.32655
T_triple: 234.45 K
cp_ideal:
  formula: R*(3.0109 + 0.0477962*T - 2.82159e-05*T^2 + 6.54282e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
