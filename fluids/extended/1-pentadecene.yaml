name: 1-pentadecene
formula: C15H30
cas: 13360-61-7
molar_mass: 210.3987 g/mol
Tc: 708 K
Pc: 15.7 bar
Zc: 0.2432
omega: 0.68313
T_triple: 269.35 K
cp_ideal:
  formula: R*(-1.6523 + 0.169442*T - 9.8034e-05*T^2 + 2.22143e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
