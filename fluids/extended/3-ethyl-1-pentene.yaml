name: 3-ethyl-1-pentene
formula: C7H14
cas: 4038-04-4
molar_mass: 98.18606 g/mol
Tc: 530 K
Pc: 30.3 bar
Zc: 0.2725
omega: 0.30209
T_triple: 145.64 K
cp_ideal:
  formula: R*(-0.979979 + 0.0787471*T - 4.60763e-05*T^2 + 1.07042e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
