name: 1-methylpiperidine
formula: C6H13N
cas: 626-67-5
molar_mass: 99.17412 g/mol
Tc: 581.5 K
Pc: 36.6 bar
Zc: 0.2693
omega: 0.25461
T_triple: 170.45 K
cp_ideal:
  formula: R*(-9.5833 + 0.102944*T - 7.19229e-05*T^2 + 1.9881e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
