name: dioctylamine
formula: C16H35N
cas: 1120-48-5
molar_mass: 241.4558 g/mol
Tc: 734 K
Pc: 12.6 bar
Zc: 0.2256
omega: 0.82105
T_triple: 293.15 K
cp_ideal:
  formula: R*(-1.54742 + 0.192441*T - 0.000107668*T^2 + 2.28157e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
