name: cyclopropanecarbonitrile
formula: C4H5N
cas: 5500-21-0
molar_mass: 67.0892 g/mol
Tc: 621.9 K
Pc: 44.62 bar
Zc: 0.2247
omega: 0.34138
T_min: 248.76 K
cp_ideal:
  formula: R*(-1.21775 + 0.0441543*T - 3.02448e-05*T^2 + 8.25199e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
