name: diethylene-glycol-monomethyl-ether
aliases: [2-(2-methoxyethoxy)ethanol]
formula: C5H12O3
cas: 111-77-3
molar_mass: 120.147 g/mol
Tc: 672 K
Pc: 36.7 bar
Zc: 0.2486
omega: 0.51881
T_min: 268.8 K
cp_ideal:
  formula: R*(6.57096 + 0.0464756*T - 6.80742e-06*T^2 - 6.19403e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
