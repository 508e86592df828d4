name: diethylene-glycol-monoethyl-ether
aliases: [2-(2-ethoxyethoxy)ethanol]
formula: C6H14O3
cas: 111-90-0
molar_mass: 134.1736 g/mol
Tc: 670 K
Pc: 31.67 bar
Zc: 0.2501
omega: 0.56791
T_min: 268 K
cp_ideal:
  formula: R*(6.46163 + 0.0579015*T - 1.33502e-05*T^2 - 4.76279e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
