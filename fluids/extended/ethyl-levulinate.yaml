name: ethyl-levulinate
formula: C7H12O3
cas: 539-88-8
molar_mass: 144.1684 g/mol
Tc: 666.1 K
Pc: 29.24 bar
Zc: 0.2466
omega: 0.60767
T_min: 266.44 K
cp_ideal:
  formula: R*(3.60125 + 0.069925*T - 2.81454e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
