name: 1-nitro-3-(trifluoromethyl)benzene
aliases: [3-nitrobenzotrifluoride]
formula: C7H4F3NO2
cas: 98-46-4
molar_mass: 191.1074 g/mol
Tc: 667 K
Pc: 28 bar
Zc: 0.2325
omega: 0.53747
T_triple: 270.75 K
cp_ideal:
  formula: R*(-2.86128 + 0.0951306*T - 7.46362e-05*T^2 + 2.17934e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
