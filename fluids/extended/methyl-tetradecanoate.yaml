name: methyl-tetradecanoate
formula: C15H30O2
cas: 124-10-7
molar_mass: 242.3975 g/mol
Tc: 741.2 K
Pc: 14.21 bar
Zc: 0.2301
omega: 0.6974
T_triple: 292.15 K
cp_ideal:
  formula: R*(1.76343 + 0.165259*T - 8.3902e-05*T^2 + 1.3254e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
