name: 2-methyl-1-octene
formula: C9H18
cas: 4588-18-5
molar_mass: 126.2392 g/mol
Tc: 593 K
Pc: 23.8 bar
Zc: 0.2553
omega: 0.40635
T_triple: 195.35 K
cp_ideal:
  formula: R*(-0.959172 + 0.100877*T - 5.90537e-05*T^2 + 1.38433e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
