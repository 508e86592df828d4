name: 1-ethyl-1-methylcyclopentane
formula: C8H16
cas: 16747-50-5
molar_mass: 112.2126 g/mol
Tc: 582 K
Pc: 30.2 bar
Zc: 0.2655
omega: 0.32833
T_triple: 129.35 K
cp_ideal:
  formula: R*(-13.8144 + 0.142816*T - 0.00012886*T^2 + 5.06948e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
