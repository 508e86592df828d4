name: benzotrifluoride
formula: C7H5F3
cas: 98-08-8
molar_mass: 146.1098 g/mol
Tc: 559.9 K
Pc: 32.1 bar
Zc: 0.2556
omega: 0.30313
T_triple: 244.16 K
cp_ideal:
  formula: R*(10.7619 + 31.904*einstein(1490/T) - 13.5889*einstein(2110/T) + 13.2086*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
