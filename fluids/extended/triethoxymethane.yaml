name: triethoxymethane
aliases: [triethyl orthoformate]
formula: C7H16O3
cas: 122-51-0
molar_mass: 148.2001 g/mol
Tc: 585 K
Pc: 26.76 bar
Zc: 0.2687
omega: 0.54652
T_triple: 197.1 K
cp_ideal:
  formula: R*(8.58059 + 0.0583513*T - 3.27141e-06*T^2 - 1.11613e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
