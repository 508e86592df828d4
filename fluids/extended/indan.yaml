name: indan
formula: C9H10
cas: 496-11-7
molar_mass: 118.1757 g/mol
Tc: 684.9 K
Pc: 39.5 bar
Zc: 0.2644
omega: 0.30777
T_triple: 221.81 K
cp_ideal:
  formula: R*(9.68322 + 38.5556*einstein(1490/T) - 14.9999*einstein(2110/T) + 19.3945*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
