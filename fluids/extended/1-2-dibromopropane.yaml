name: 1,2-dibromopropane
formula: C3H6Br2
cas: 78-75-1
molar_mass: 201.8877 g/mol
Tc: 647.9 K
Pc: 46.53 bar
Zc: 0.2709
omega: 0.25882
T_triple: 217.75 K
cp_ideal:
  formula: R*(3.52737 + 0.0294829*T + 1.13882e-05*T^2 - 4.24425e-08*T^3 + 2.16747e-11*T^4)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
