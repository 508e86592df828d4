name: 2-methylacrylonitrile
aliases: [methacrylonitrile]
formula: C4H5N
cas: 126-98-7
molar_mass: 67.0892 g/mol
Tc: 554 K
Pc: 38.8 bar
Zc: 0.2306
omega: 0.28759
T_triple: 237.35 K
cp_ideal:
  formula: R*(1.6321 + 0.0359037*T - 2.26112e-05*T^2 + 5.92943e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
