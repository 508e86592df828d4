name: 1,3-dichloropropane
formula: C3H6Cl2
cas: 142-28-9
molar_mass: 112.9857 g/mol
Tc: 603 K
Pc: 41.5 bar
Zc: 0.2491
omega: 0.28653
T_triple: 173.65 K
cp_ideal:
  formula: R*(1.93946 + 0.0414949*T - 2.89557e-05*T^2 + 8.43419e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
