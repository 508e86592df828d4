name: 6-undecanone
formula: C11H22O
cas: 927-49-1
molar_mass: 170.2918 g/mol
Tc: 678.5 K
Pc: 20.52 bar
Zc: 0.2459
omega: 0.59284
T_triple: 287.15 K
cp_ideal:
  formula: R*(0.0298275 + 0.122779*T - 6.68594e-05*T^2 + 1.33093e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
